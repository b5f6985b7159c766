/** Pergola's settings for each SQLite connection, so that all three servers have the same. */
export function configure(connection: { exec(sql: string): void }): void {
  connection.exec(`pragma busy_timeout = 250; pragma journal_mode = wal; pragma synchronous = full;
    pragma foreign_keys = on; pragma cache_size = -16000`);
}
