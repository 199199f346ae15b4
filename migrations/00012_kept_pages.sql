-- +goose Up

-- A page that answered a form, kept for a short while so that the browser can be sent on to it with a GET.
CREATE TABLE kept_pages (
    -- The SHA-256 of the token in the page's address. The page is encrypted under that token, since it may show a
    -- secret that is stored nowhere else.
    id         text PRIMARY KEY,
    session_id text NOT NULL REFERENCES sessions ON DELETE CASCADE,
    status     integer NOT NULL,
    sealed     bytea NOT NULL,
    expires_at timestamptz NOT NULL
);
CREATE INDEX kept_pages_by_session ON kept_pages (session_id, expires_at);
CREATE INDEX kept_pages_by_expiry ON kept_pages (expires_at);
