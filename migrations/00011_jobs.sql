-- +goose Up

CREATE TABLE jobs (
    id         text PRIMARY KEY,
    bucket     bigint NOT NULL REFERENCES buckets ON DELETE CASCADE,
    created_at timestamptz NOT NULL,
    -- A node renews it with each batch. Another takes over a job whose node has gone quiet.
    touched_at timestamptz NOT NULL,
    state      text NOT NULL,
    job        jsonb NOT NULL
);
CREATE INDEX jobs_by_bucket ON jobs (bucket, created_at, id);
CREATE INDEX jobs_by_state ON jobs (state, touched_at);

-- A job's plan, which becomes its report as each batch is run.
CREATE TABLE job_batches (
    job      text NOT NULL REFERENCES jobs ON DELETE CASCADE,
    number   integer NOT NULL,
    -- Those that occur among the items, so that a filtered list skips the other batches.
    outcomes text[] NOT NULL,
    -- A list of recovery.Item, in Go's gob encoding.
    items    bytea NOT NULL,
    PRIMARY KEY (job, number)
);
ALTER TABLE job_batches ALTER items SET STORAGE EXTERNAL;
