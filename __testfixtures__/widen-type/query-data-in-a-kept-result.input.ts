// TS2322
interface Concept {
  name: string;
  kind: string;
  answers: string[];
}
declare function useQuery<T>(key: string): { data: T | undefined; isLoading: boolean };
declare function useMemo<T>(make: () => T): T;

export function useConcept(id: string): { concept: Concept; isLoading: boolean } {
  const { data, isLoading } = useQuery<{ body: Concept }>(id);
  const result = useMemo(() => ({ concept: data?.body, isLoading }));
  return result;
}

export function label(id: string) {
  const { concept, isLoading } = useConcept(id);
  return isLoading ? '' : `${concept.name} ${concept.kind} ${concept.answers.length}`;
}
