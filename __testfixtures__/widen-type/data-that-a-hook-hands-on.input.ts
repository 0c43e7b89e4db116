// TS2322
interface User {
  name: string;
}
declare function useQuery<Data>(key: string): { data: Data | undefined; isLoading: boolean };

export function useUser(): { user: User; isLoading: boolean } {
  const { data, isLoading } = useQuery<User>('user');
  return { user: data, isLoading };
}
export function Greeting() {
  const { user, isLoading } = useUser();
  if (isLoading) return '';
  return user.name.length > 9 ? user.name.slice(0, 9) : user.name;
}
