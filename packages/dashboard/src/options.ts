/** `true` allows everything, and `'read'` allows no change. Anything else refuses. */
export type DashboardAccess = boolean | 'read' | null | undefined;
