// TS2769
interface Post {
  tags?: string[];
  span: [number, number];
}

export const tags = (posts: Post[]) => posts.reduce((all, post) => all.concat(post.tags), []);
export const someTags = (posts: Post[]) => posts.reduce((all, post) => all.concat(post.tags || []), []);
export const bounds = (posts: Post[]) => posts.reduce((all, post) => all.concat(post.span), []);
export const flat = (rows: string[][]) => [].concat(...rows);
