-- +goose Up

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
