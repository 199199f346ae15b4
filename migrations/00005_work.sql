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

-- What admins have asked of each background worker. A worker without a row just runs.
CREATE TABLE workers (
    name         text PRIMARY KEY,
    paused       boolean NOT NULL DEFAULT false,
    requested    boolean NOT NULL DEFAULT false,
    -- When a pass last ended either way. These outlive the passes.
    succeeded_at timestamptz,
    failed_at    timestamptz
);

CREATE TABLE passes (
    id          bigint GENERATED ALWAYS AS IDENTITY,
    started_at  timestamptz NOT NULL,
    -- Null while it runs, and after a pause or a crash until it is resumed.
    finished_at timestamptz,
    items       bigint NOT NULL DEFAULT 0,
    bytes       bigint NOT NULL DEFAULT 0,
    expected    bigint NOT NULL DEFAULT 0,
    worker      text NOT NULL,
    trigger     text NOT NULL,
    node        text NOT NULL,
    error       text NOT NULL DEFAULT '',
    -- Whatever the worker needs to go on from here.
    state       jsonb NOT NULL,
    PRIMARY KEY (worker, id)
);
CREATE INDEX passes_unfinished ON passes (worker, id) WHERE finished_at IS NULL;

-- The sums of bucket_usage, once a minute, for charts.
CREATE TABLE samples (
    at    timestamptz PRIMARY KEY,
    usage jsonb NOT NULL
);

-- What each door answered, over all nodes, in steps of so many seconds.
CREATE TABLE responses (
    step      integer NOT NULL,
    at        timestamptz NOT NULL,
    door      text NOT NULL,
    refused   bigint NOT NULL,
    failed    bigint NOT NULL,
    -- Every response, counted under the first of storage.LatencyBounds that it met, or last.
    latencies bigint[] NOT NULL,
    PRIMARY KEY (step, at, door)
);
