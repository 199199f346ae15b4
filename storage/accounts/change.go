package accounts

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/postgres"
)

// change is a transaction on accounts, made by one actor.
type change struct {
	*sqlx.Tx
	actor access.Actor
	clock history.Clock
	// logged is the position of the last event that this change logged. The next is placed after it.
	logged history.Seq
}

// change runs work in a transaction and commits it. The result takes effect at once in this process.
func (s *Service) change(ctx context.Context, actor access.Actor, work func(*change) error) error {
	pool := postgres.PoolOf(s.db)
	if err := pool.BeginWrite(ctx); err != nil {
		return fmt.Errorf("change accounts: %w", err)
	}
	defer pool.EndWrite()
	return s.transact(ctx, actor, work)
}

// changeToSignIn is change for a sign-in. It waits for the primary's disk, but not for a standby or for
// other writes: people must be able to sign in while the standby is down, to read their files and to find
// out why writes are stuck. Whatever they change afterwards reaches the standby only after their sign-in
// has.
func (s *Service) changeToSignIn(ctx context.Context, actor access.Actor, work func(*change) error) error {
	return s.transact(ctx, actor, func(c *change) error {
		if _, err := c.ExecContext(ctx, `SET LOCAL synchronous_commit = local`); err != nil {
			return err
		}
		return work(c)
	})
}

func (s *Service) transact(ctx context.Context, actor access.Actor, work func(*change) error) error {
	tx, err := s.db.BeginTxx(ctx, nil)
	if err != nil {
		return fmt.Errorf("change accounts: %w", err)
	}
	defer func() { _ = tx.Rollback() }()
	c := &change{Tx: tx, actor: actor, clock: history.Clock{Now: s.now, Site: s.site}}
	if err := work(c); err != nil {
		return explainConflict(err)
	}
	if !c.logged.IsZero() {
		defer s.forget() // Clear the caches even if the commit's outcome is unknown.
	}
	err = tx.Commit()
	if postgres.IsUnavailable(err) {
		return ErrOutcomeUnknown
	}
	return err
}

// administer is like change, but refuses an actor who is not an admin.
func (s *Service) administer(ctx context.Context, actor access.Actor, work func(*change) error) error {
	if !access.Administers(actor) {
		return ErrNotAdmin
	}
	return s.change(ctx, actor, work)
}

func (s *Service) forget() {
	s.userCache.forget()
	s.keyCache.forget()
	s.secretCache.forget()
}

// log adds to the activity log. The detail must hold no secret.
func (c *change) log(ctx context.Context, action history.Action, detail string) error {
	actor, err := json.Marshal(keymap.Remembered(c.actor))
	if err != nil {
		return err
	}
	c.logged = c.clock.Next(c.logged)
	_, err = c.ExecContext(ctx, `
		INSERT INTO activity (bucket, seq, action, key, size, actor, address, detail) VALUES (0, $1, $2, '', 0, $3, $4, $5)`,
		c.logged, action, string(actor), storable(c.actor.Address), storable(detail))
	return err
}

// apply runs a statement, and logs it if it changed anything.
func (c *change) apply(ctx context.Context, action history.Action, detail, statement string, args ...any) error {
	result, err := c.ExecContext(ctx, statement, args...)
	if err != nil {
		return err
	}
	if changed, err := result.RowsAffected(); err != nil || changed == 0 {
		return err
	}
	return c.log(ctx, action, detail)
}

// lockUsers serialises the changes that depend on which other users exist.
func (c *change) lockUsers(ctx context.Context) error {
	_, err := c.ExecContext(ctx, `LOCK TABLE users IN SHARE ROW EXCLUSIVE MODE`)
	return err
}

var conflicts = map[string]Error{
	"users_name_unique":  ErrNameTaken,
	"users_email_unique": ErrEmailTaken,
	"groups_name_unique": ErrGroupNameTaken,
}

func explainConflict(err error) error {
	if refusal, ok := errors.AsType[*pq.Error](err); ok && conflicts[refusal.Constraint] != "" {
		return conflicts[refusal.Constraint]
	}
	return err
}

// one reads a single row. If there is none, it returns the error missing.
func one[T any](ctx context.Context, db sqlx.QueryerContext, missing Error, query string, args ...any) (row T, err error) {
	err = sqlx.GetContext(ctx, db, &row, query, args...)
	if errors.Is(err, sql.ErrNoRows) {
		return row, missing
	}
	if err != nil {
		return row, fmt.Errorf("read accounts: %w", err)
	}
	return row, nil
}
