-- +goose Up

-- Unfinished multipart uploads. They change only under their key's lock.
CREATE TABLE uploads (
    -- A sequencer, so that a key's uploads sort by when they began.
    id          uuid PRIMARY KEY,
    bucket      bigint NOT NULL REFERENCES buckets,
    key         text COLLATE "C" NOT NULL,
    owner       text NOT NULL,
    actor       jsonb NOT NULL,
    -- What the finished version will carry.
    description jsonb NOT NULL
);
CREATE INDEX uploads_by_key ON uploads (bucket, key, id);

CREATE TABLE parts (
    upload     uuid NOT NULL REFERENCES uploads,
    size       bigint NOT NULL,
    crc32c     bigint NOT NULL,
    written_at timestamptz NOT NULL,
    number     integer NOT NULL,
    extents    integer NOT NULL,
    etag       text NOT NULL,
    checksum   jsonb,
    blob       uuid,
    list       uuid,
    PRIMARY KEY (upload, number)
);
CREATE INDEX parts_by_list ON parts (list, size) WHERE list IS NOT NULL;
