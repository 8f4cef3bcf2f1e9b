-- Null for a key that holds until it is revoked.
alter table api_key add expires_at timestamptz;
