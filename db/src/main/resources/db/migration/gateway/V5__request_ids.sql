-- The request that gave rise to the message, for the logs.
alter table outbox add column request_id text;
