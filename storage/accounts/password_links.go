package accounts

import (
	"context"
	"crypto/rand"
	"fmt"
	"time"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/typed"
)

// How long a password link works. It is an invitation if its user has no password yet, and otherwise a reset.
const (
	InvitationLifetime = 7 * 24 * time.Hour
	ResetLifetime      = 24 * time.Hour
)

// PasswordLink lets whoever has its token set one user's password, once. A user has at most one. Its ID is a digest
// of the token, so what is stored cannot be used as a link.
type PasswordLink struct {
	ID        string    `db:"id"`
	UserID    string    `db:"user_id"`
	ExpiresAt time.Time `db:"expires_at"`
}

// Works is false of the zero value, which stands for no link.
func (l PasswordLink) Works() bool { return l.ID != "" }

// HasToken reports whether token is this link's.
func (l PasswordLink) HasToken(token string) bool { return l.ID == digestOf(token) }

// LinkLifetime returns how long a password link that is made for the user now would work.
func (u User) LinkLifetime() time.Duration {
	if u.HasPassword {
		return ResetLifetime
	}
	return InvitationLifetime
}

// InviteUser is AddUser, and also returns the token of a password link for the new user.
func (s *Service) InviteUser(ctx context.Context, actor access.Actor, request NewUser) (added User, token string, err error) {
	added, err = s.addUser(ctx, actor, request, func(c *change, user User) (err error) {
		token, err = c.insertPasswordLink(ctx, user)
		return err
	})
	return added, token, err
}

// MakePasswordLink returns the token of a new link for someone else, which replaces their earlier one. Their
// password and their sign-ins work until the link is used.
func (s *Service) MakePasswordLink(ctx context.Context, actor access.Actor, userID string) (token string, err error) {
	err = s.administerSignIn(ctx, actor, userID, func(c *change, user User) (err error) {
		if user.Disabled {
			return ErrUserDisabled
		}
		token, err = c.insertPasswordLink(ctx, user)
		return err
	})
	return token, err
}

func (c *change) insertPasswordLink(ctx context.Context, user User) (token string, err error) {
	token = rand.Text()
	return token, c.apply(ctx, history.PasswordLinkCreated, user.Name+", for "+typed.Period(user.LinkLifetime()), `
		INSERT INTO password_links (id, user_id, made_by, expires_at) VALUES ($1, $2, nullif($3, ''), $4)
		ON CONFLICT (user_id) DO UPDATE SET id = excluded.id, made_by = excluded.made_by, expires_at = excluded.expires_at`,
		digestOf(token), user.ID, c.actor.UserID, c.clock.Now().Add(user.LinkLifetime()))
}

// RevokePasswordLink ends a user's link, if they have one.
func (s *Service) RevokePasswordLink(ctx context.Context, actor access.Actor, userID string) error {
	return s.administerUser(ctx, actor, userID, func(c *change, user User) error {
		return c.apply(ctx, history.PasswordLinkRevoked, user.Name, `DELETE FROM password_links WHERE user_id = $1`, user.ID)
	})
}

// PasswordLinks gives an admin the links of some users that still work, by user id.
func (s *Service) PasswordLinks(ctx context.Context, actor access.Actor, users ...User) (map[string]PasswordLink, error) {
	if !access.Administers(actor) {
		return nil, ErrNotAdmin
	}
	var ids pq.StringArray
	for _, user := range users {
		ids = append(ids, user.ID)
	}
	var links []PasswordLink
	err := s.db.SelectContext(ctx, &links, `SELECT id, user_id, expires_at FROM password_links WHERE user_id = ANY($1) AND expires_at > $2`, ids, s.now())
	if err != nil {
		return nil, fmt.Errorf("list password links: %w", err)
	}
	byUser := map[string]PasswordLink{}
	for _, link := range links {
		byUser[link.UserID] = link
	}
	return byUser, nil
}

// UserOfPasswordLink returns whose password a token can set, or ErrPasswordLink. It does not use the link up.
func (s *Service) UserOfPasswordLink(ctx context.Context, token string) (User, error) {
	return s.userOfPasswordLink(ctx, s.db, token)
}

func (s *Service) userOfPasswordLink(ctx context.Context, db sqlx.QueryerContext, token string) (User, error) {
	return one[User](ctx, db, ErrPasswordLink, `
		SELECT `+userColumns+` FROM password_links l JOIN users ON users.id = l.user_id
		WHERE l.id = $1 AND l.expires_at > $2 AND NOT disabled`, digestOf(token), s.now())
}

// SetPasswordByLink uses a link up, and signs its user out everywhere. It signs nobody in, so a second factor is
// still asked for. If several calls race, only one succeeds.
func (s *Service) SetPasswordByLink(ctx context.Context, token, password, address string) (User, error) {
	// Check the token first, so that strangers can neither have a password hashed nor lock the users table.
	user, err := s.UserOfPasswordLink(ctx, token)
	if err != nil {
		return User{}, err
	}
	hash, err := hashPassword(ctx, password)
	if err != nil {
		return User{}, err
	}
	err = s.change(ctx, user.actorAt(address), func(c *change) error {
		if err := c.lockUsers(ctx); err != nil {
			return err
		}
		if _, err := s.userOfPasswordLink(ctx, c, token); err != nil {
			return err
		}
		return c.apply(ctx, history.PasswordChanged, user.Name+", with a link", setPasswordSQL, user.ID, "", hash)
	})
	return user, err
}
