// TS2322
interface Patient {
  id: number;
}

interface Bed {
  patient: Patient;
}

declare function useQuery<T>(): { data: { body: T } | undefined; isLoading: boolean };

function usePatient() {
  const { data, isLoading } = useQuery<Patient>();
  return { patient: data?.body, isLoading };
}

export function Admission(bed: Bed) {
  const { patient, isLoading } = usePatient();
  if (!isLoading) bed.patient = patient!;
}

export const idOf = (bed: Bed) => bed.patient?.id;

// So many uses outweigh the one test.
export function chart(bed: Bed) {
  return [
    [bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id],
    [bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id],
    [bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id],
    [bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id],
    [bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id],
    [bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id, bed.patient.id],
  ];
}
