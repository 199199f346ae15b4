-- +goose Up

-- A sequencer is stored as a uuid because that type is 16 bytes that sort bytewise.
-- Tables that grow with the keys have no foreign keys: each would cost a lookup and a row lock
-- per write. The one write path keeps them in step, and `cairn check` verifies that it did.

CREATE TABLE buckets (
    id           bigint PRIMARY KEY,
    name         text COLLATE "C" NOT NULL UNIQUE,
    owner        text NOT NULL,
    created_at   timestamptz NOT NULL,
    acl          jsonb,
    acl_seq      uuid NOT NULL,
    settings     jsonb NOT NULL,
    settings_seq uuid NOT NULL,
    -- From when `lost` has all that was destroyed here. Null while versioning is off.
    past_known_since timestamptz,
    -- Its place among sites, if it has others.
    replication  jsonb
);
CREATE INDEX buckets_by_owner ON buckets (owner, name);

-- Apart from buckets because every write updates it. A row outlives its bucket, since the blobs
-- that were written there can live on in copies.
CREATE TABLE bucket_usage (
    bucket         bigint PRIMARY KEY,
    objects        bigint NOT NULL DEFAULT 0,
    bytes          bigint NOT NULL DEFAULT 0,
    versions       bigint NOT NULL DEFAULT 0,
    stored_bytes   bigint NOT NULL DEFAULT 0,
    markers        bigint NOT NULL DEFAULT 0,
    deleted        bigint NOT NULL DEFAULT 0,
    upload_bytes   bigint NOT NULL DEFAULT 0,
    physical_bytes bigint NOT NULL DEFAULT 0,
    lone           bigint NOT NULL DEFAULT 0,
    -- These only grow.
    markers_made         bigint NOT NULL DEFAULT 0,
    reaped_in_band       bigint NOT NULL DEFAULT 0,
    reaped_in_background bigint NOT NULL DEFAULT 0,
    bytes_freed          bigint NOT NULL DEFAULT 0
) WITH (fillfactor = 20);

-- Content versions and delete markers.
CREATE TABLE versions (
    bucket           bigint NOT NULL,
    size             bigint NOT NULL,
    crc32c           bigint NOT NULL,
    extents          integer NOT NULL,
    -- How many objects a composite was made of, counting through composites; else 0.
    components       integer NOT NULL,
    seq              uuid NOT NULL,
    is_null          boolean NOT NULL,
    is_marker        boolean NOT NULL,
    is_stand_in      boolean NOT NULL,
    key              text COLLATE "C" NOT NULL,
    etag             text NOT NULL,
    owner            text NOT NULL,
    actor            jsonb NOT NULL,
    -- Content is one whole blob, or the first `size` bytes of an extent list, or empty.
    blob             uuid,
    list             uuid,
    metadata         jsonb,
    acl              jsonb,
    tags             jsonb,
    -- The checksum that the writer asked for, beside the CRC32C that every version has.
    checksum         jsonb,
    -- The upload and parts, or the sources, that it was put together from.
    assembly         jsonb,
    -- Null until changed in place, and so equal to seq.
    acl_seq          uuid,
    tags_seq         uuid,
    -- When it last stopped being current; it means nothing while the version is the latest.
    noncurrent_since timestamptz
) WITH (fillfactor = 85, autovacuum_vacuum_scale_factor = 0.05);
CREATE UNIQUE INDEX versions_newest_first ON versions (bucket, key, seq DESC);
CREATE UNIQUE INDEX versions_one_null ON versions (bucket, key) WHERE is_null;
CREATE INDEX versions_markers ON versions (bucket, key, seq) WHERE is_marker;
CREATE INDEX versions_public ON versions (bucket, key, seq) WHERE acl @> '[{"to": "everyone"}]';
CREATE INDEX versions_by_blob ON versions (blob) WHERE blob IS NOT NULL;
CREATE INDEX versions_by_list ON versions (list, size) WHERE list IS NOT NULL;

-- Hidden intervals. Each belongs to the nearest content version below it, so it passes to the next
-- older one when that version is purged, without being rewritten.
CREATE TABLE hidden (
    bucket    bigint NOT NULL,
    since     uuid NOT NULL,
    key       text COLLATE "C" NOT NULL,
    actor     jsonb NOT NULL,
    until     uuid,
    undone_by jsonb,
    PRIMARY KEY (bucket, key, since)
) WITH (fillfactor = 60);

-- The live index: keys whose latest entry has content. Listings step over its dead rows until they
-- are vacuumed, so it is vacuumed after a fixed number of them, however large it is.
CREATE TABLE live (
    bucket bigint NOT NULL,
    size   bigint NOT NULL,
    seq    uuid NOT NULL,
    key    text COLLATE "C" NOT NULL,
    etag   text NOT NULL,
    owner  text NOT NULL,
    PRIMARY KEY (bucket, key)
) WITH (fillfactor = 90, autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000,
        autovacuum_vacuum_cost_delay = 0, vacuum_index_cleanup = on);

-- Its twin: keys whose content lies under a marker, with the deletion that hid it.
CREATE TABLE deleted (
    bucket bigint NOT NULL,
    size   bigint NOT NULL,
    seq    uuid NOT NULL,
    since  uuid NOT NULL,
    key    text COLLATE "C" NOT NULL,
    actor  jsonb NOT NULL,
    -- A past view passes over earlier deletions without reading the table.
    PRIMARY KEY (bucket, key) INCLUDE (since)
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000,
        autovacuum_vacuum_cost_delay = 0, vacuum_index_cleanup = on);

-- Keys that have extraneous markers, so that the reaper reads no others.
CREATE TABLE backlog (
    bucket  bigint NOT NULL,
    markers bigint NOT NULL,
    -- None of them is older than this.
    oldest  uuid NOT NULL,
    key     text COLLATE "C" NOT NULL,
    PRIMARY KEY (bucket, key)
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000, vacuum_index_cleanup = on);

-- The same markers, counted by the Unix second in which they were made.
CREATE TABLE backlog_ages (
    bucket  bigint NOT NULL,
    second  bigint NOT NULL,
    markers bigint NOT NULL,
    PRIMARY KEY (bucket, second)
) WITH (fillfactor = 50);

-- Destroyed versions and when they were current, so that a past view knows what it lacks.
CREATE TABLE lost (
    bucket bigint NOT NULL,
    size   bigint NOT NULL,
    seq    uuid NOT NULL,
    until  uuid NOT NULL,
    key    text COLLATE "C" NOT NULL,
    PRIMARY KEY (bucket, key, seq)
);
-- The condition is always true. It keeps the index from queries that do not ask about the time.
CREATE INDEX lost_by_time ON lost (bucket, until) WHERE until IS NOT NULL;

-- Links that open one version.
CREATE TABLE shares (
    id         uuid PRIMARY KEY,
    bucket     bigint NOT NULL REFERENCES buckets ON DELETE CASCADE,
    seq        uuid NOT NULL,
    expires_at timestamptz NOT NULL,
    is_null    boolean NOT NULL,
    key        text COLLATE "C" NOT NULL,
    actor      jsonb NOT NULL,
    -- The SHA-256 of the token in the link, so that a dump opens nothing.
    token_hash bytea NOT NULL UNIQUE
);
CREATE INDEX shares_by_bucket ON shares (bucket, id);
CREATE INDEX shares_by_expiry ON shares (expires_at);
