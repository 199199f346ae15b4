-- +goose Up

-- The identity of this database. The blob directory carries the same id.
CREATE TABLE site (
    id         text PRIMARY KEY CHECK (id ~ '^[0-9a-f]{32}$'),
    created_at timestamptz NOT NULL DEFAULT now()
);
CREATE UNIQUE INDEX site_has_one_row ON site ((true));

-- A UUID has six fixed bits; hashing two of them makes every digit random.
INSERT INTO site (id)
VALUES (left(encode(sha256(uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid())), 'hex'), 32));
