/** `$1` is the versions as JSON. Their attempts have their subjects' locks, so none can be overtaken. */
export const setVersions = (): string => `
  INSERT INTO {versions} (subject_key, version, set_by, set_at)
  SELECT subject_key, version, set_by, $2::text::bigint
  FROM json_to_recordset($1::text::json) AS newest (subject_key text, version text, set_by text)
  ON CONFLICT (subject_key) DO UPDATE SET version = excluded.version, set_by = excluded.set_by, set_at = excluded.set_at`;
