-- +goose Up

-- A link with which a user sets their own password: an invitation, or a reset.
CREATE TABLE password_links (
    user_id    text PRIMARY KEY REFERENCES users ON DELETE CASCADE,
    -- The SHA-256 of the token in the link, so that a dump opens no account.
    id         text NOT NULL UNIQUE,
    -- The admin who made it. Null for the operator.
    made_by    text REFERENCES users ON DELETE CASCADE,
    expires_at timestamptz NOT NULL
);
