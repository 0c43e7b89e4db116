// TS2345
declare function spyOn<T>(object: T, method: keyof T): void;
declare function spyOnMethod<T, K extends keyof T = keyof T>(object: T, method: T[K] extends Function ? K : never): void;
declare const component: { table?: { reset(): void } };

spyOn(component.table!, 'reset');
spyOnMethod(component.table!, 'reset');
