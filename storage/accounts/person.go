package accounts

import (
	"context"
	"errors"
	"fmt"
)

// ErrNoSuchPerson refuses an unknown name, so that a typing mistake is not taken for someone who changed
// nothing.
const ErrNoSuchPerson Error = "no user or access key, present or former, goes by that; give a user's name or e-mail address, or an access key's id"

type person struct {
	ID    string `db:"id"`
	Shown string `db:"shown"`
}

// personQueries are tried in turn, so that a name means whoever has it now.
var personQueries = []string{
	`SELECT id, name AS shown FROM users WHERE id = (
		SELECT id FROM users WHERE name_folded = $1 UNION ALL SELECT id FROM users WHERE email_folded = $1
		UNION ALL SELECT id FROM users WHERE id IN ($1, upper($1)) LIMIT 1)`,
	`SELECT k.id, 'access key ' || k.id || ' of ' || u.name AS shown
		FROM access_keys k JOIN users u ON u.id = k.user_id WHERE k.id = upper($1)`,
	`SELECT f.id, coalesce((SELECT name || ' (formerly ' || f.shown || ')' FROM users WHERE id = f.id), f.shown) AS shown
		FROM former_names f WHERE folded = $1`,
	// The command line, and the people of another site, are known only from the activity log.
	`SELECT CASE WHEN actor->>'key' = upper($1) THEN actor->>'key' ELSE coalesce(actor->>'user', actor->>'name') END AS id,
		CASE WHEN actor->>'key' = upper($1) THEN 'access key ' || upper($1) || ' of ' ELSE '' END || (actor->>'name') AS shown
		FROM activity_minutes WHERE actor ? 'name' AND $1 IN (lower(actor->>'name'), lower(actor->>'user'), lower(actor->>'key')) LIMIT 1`,
}

// ResolvePerson reads a user's name, e-mail address or id, or an access key's id, in any letter case. It
// also knows revoked keys, and removed and renamed users. It returns the id by which to select that
// person's changes, and the name to show for it.
func (s *Service) ResolvePerson(ctx context.Context, typed string) (by, byName string, err error) {
	for _, query := range personQueries {
		if found, err := one[person](ctx, s.db, ErrNoSuchPerson, query, fold(typed)); !errors.Is(err, ErrNoSuchPerson) {
			return found.ID, found.Shown, err
		}
	}
	return "", "", fmt.Errorf("%.100q: %w", typed, ErrNoSuchPerson)
}

// recordFormerNames keeps names that are going out of use, so that ResolvePerson still knows them.
func (c *change) recordFormerNames(ctx context.Context, who person, names ...string) error {
	for _, name := range names {
		if name == "" {
			continue
		}
		_, err := c.ExecContext(ctx, `INSERT INTO former_names (folded, id, shown) VALUES ($1, $2, $3)
			ON CONFLICT (folded) DO UPDATE SET id = $2, shown = $3`, fold(name), who.ID, who.Shown)
		if err != nil {
			return err
		}
	}
	return nil
}

func (c *change) recordFormerKey(ctx context.Context, keyID, userName string) error {
	return c.recordFormerNames(ctx, person{keyID, "revoked access key " + keyID + " of " + userName}, keyID)
}

// recordReplacedNames keeps the name and the e-mail address that an edit takes from a user.
func (c *change) recordReplacedNames(ctx context.Context, before, after User) error {
	for _, pair := range [][2]string{{before.Name, after.Name}, {before.Email, after.Email}} {
		if pair[0] == pair[1] {
			continue
		}
		if err := c.recordFormerNames(ctx, person{before.ID, pair[0]}, pair[0]); err != nil {
			return err
		}
	}
	return nil
}

func (c *change) recordFormerUser(ctx context.Context, user User) error {
	var keys []string
	if err := c.SelectContext(ctx, &keys, `SELECT id FROM access_keys WHERE user_id = $1`, user.ID); err != nil {
		return err
	}
	for _, key := range keys {
		if err := c.recordFormerKey(ctx, key, user.Name); err != nil {
			return err
		}
	}
	return c.recordFormerNames(ctx, person{user.ID, user.Name + " (removed)"}, user.ID, user.Name, user.Email)
}
