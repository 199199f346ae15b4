-- +goose Up

-- Every change: who, from where, what and when.
CREATE TABLE activity (
    bucket    bigint NOT NULL,
    size      bigint NOT NULL,
    seq       uuid NOT NULL,
    action    text NOT NULL,
    key       text COLLATE "C" NOT NULL,
    actor     jsonb NOT NULL,
    address   text NOT NULL,
    version   uuid,
    -- The content version that the change destroyed.
    destroyed uuid,
    detail    text,
    PRIMARY KEY (bucket, seq)
);

-- The activity log, counted by minute. Charts and bursts are made from it, and a
-- filtered read of the log uses it to skip the minutes that hold no match.
CREATE TABLE activity_minutes (
    bucket    bigint NOT NULL,
    minute    timestamptz NOT NULL,
    changes   bigint NOT NULL,
    first_seq uuid NOT NULL,
    last_seq  uuid NOT NULL,
    -- True of the work of recovery jobs and of Cairn's own workers.
    planned   boolean NOT NULL,
    -- As in the log, without the job.
    actor     jsonb NOT NULL,
    action    text NOT NULL,
    least_key text COLLATE "C" NOT NULL,
    most_key  text COLLATE "C" NOT NULL,
    PRIMARY KEY (bucket, minute, actor, action, planned)
) WITH (fillfactor = 90);

-- How far the log has been counted, and how far it has been counted again for late rows.
CREATE TABLE activity_progress (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    counted  timestamptz NOT NULL,
    settled  timestamptz NOT NULL
);
INSERT INTO activity_progress (counted, settled) VALUES ('epoch', 'epoch');

CREATE TABLE bursts (
    id           text PRIMARY KEY,
    bucket       bigint NOT NULL REFERENCES buckets ON DELETE CASCADE,
    actor        jsonb NOT NULL,
    first_at     timestamptz NOT NULL,
    last_at      timestamptz NOT NULL,
    last_loss_at timestamptz NOT NULL,
    is_cut       boolean NOT NULL,
    is_usual     boolean NOT NULL,
    folder       text COLLATE "C" NOT NULL,
    created      bigint NOT NULL,
    overwritten  bigint NOT NULL,
    deleted      bigint NOT NULL,
    purged       bigint NOT NULL,
    restored     bigint NOT NULL DEFAULT 0,
    lost_when_dismissed bigint NOT NULL DEFAULT 0,
    -- When to call the webhook next; null when there is no more to do.
    announce_at  timestamptz,
    attempts     integer NOT NULL DEFAULT 0
);
CREATE INDEX bursts_by_time ON bursts (bucket, first_at);
CREATE INDEX bursts_to_announce ON bursts (announce_at) WHERE announce_at IS NOT NULL;

CREATE TABLE webhook (
    only_row      boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    -- The address is encrypted too, since chat services put a token in it.
    sealed_url    bytea NOT NULL,
    sealed_secret bytea NOT NULL,
    last_at       timestamptz,
    last_problem  text NOT NULL DEFAULT ''
);

-- Requests to a bucket, by UTC day. A row outlives its bucket, so that its owner's total stands.
CREATE TABLE traffic (
    bucket    bigint NOT NULL,
    requests  bigint NOT NULL,
    bytes_in  bigint NOT NULL,
    bytes_out bigint NOT NULL,
    day       date NOT NULL,
    owner     text NOT NULL,
    PRIMARY KEY (bucket, day)
) WITH (fillfactor = 70);
CREATE INDEX traffic_by_owner ON traffic (owner, day);
