package accounts

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"strings"
	"unicode"

	"github.com/jmoiron/sqlx"

	"cairn/storage/access"
)

// maxSubjectBytes is the limit that OpenID Connect sets.
const maxSubjectBytes = 255

// Identity is who a user is to an OpenID Connect provider.
type Identity struct {
	Issuer  string `db:"issuer"`
	Subject string `db:"subject"`
}

// sameIssuer matches the issuer in $1 with or without a trailing slash. Both spellings lead to the same provider.
const sameIssuer = `issuer IN (rtrim($1, '/'), rtrim($1, '/') || '/')`

// IsAt reports whether the identity is from this issuer, in either spelling.
func (i Identity) IsAt(issuer string) bool {
	return strings.TrimRight(i.Issuer, "/") == strings.TrimRight(issuer, "/")
}

func (i Identity) check() error {
	address, err := url.Parse(i.Issuer)
	if err != nil || address.Scheme != "https" && address.Scheme != "http" || address.Host == "" || i.Issuer != storable(i.Issuer) {
		return ErrInvalidIssuer
	}
	if i.Subject == "" || len(i.Subject) > maxSubjectBytes || i.Subject != storable(i.Subject) || strings.ContainsFunc(i.Subject, unicode.IsControl) {
		return ErrInvalidSubject
	}
	return nil
}

// IdentitiesOf returns a user's identities, one for each provider at most.
func (s *Service) IdentitiesOf(ctx context.Context, userID string) ([]Identity, error) {
	var identities []Identity
	if err := s.db.SelectContext(ctx, &identities, `SELECT issuer, subject FROM identities WHERE user_id = $1 ORDER BY issuer`, userID); err != nil {
		return nil, fmt.Errorf("read identities: %w", err)
	}
	return identities, nil
}

// LinkedUser returns the user whom an identity signs in as, or ErrUnknownIdentity.
func (s *Service) LinkedUser(ctx context.Context, identity Identity) (User, error) {
	user, err := loadLinkedUser(ctx, s.db, identity)
	if err != nil {
		return User{}, err
	}
	if user.Disabled {
		return User{}, ErrUserDisabled
	}
	return user, nil
}

func loadLinkedUser(ctx context.Context, db sqlx.QueryerContext, identity Identity) (User, error) {
	if identity.Subject != storable(identity.Subject) {
		return User{}, ErrUnknownIdentity
	}
	return one[User](ctx, db, ErrUnknownIdentity, `
		SELECT `+userColumns+` FROM identities JOIN users ON users.id = user_id
		WHERE `+sameIssuer+` AND subject = $2 ORDER BY issuer = $1 DESC LIMIT 1`, identity.Issuer, identity.Subject)
}

// LinkIdentity lets an admin say which user an identity signs in as, whatever its e-mail address is.
func (s *Service) LinkIdentity(ctx context.Context, actor access.Actor, userID string, identity Identity) error {
	identity.Subject = strings.TrimSpace(identity.Subject)
	return s.administerUser(ctx, actor, userID, func(c *change, user User) error {
		if err := identity.check(); err != nil {
			return err
		}
		holder, err := loadLinkedUser(ctx, c, identity)
		switch {
		case errors.Is(err, ErrUnknownIdentity):
		case err != nil:
			return err
		case holder.ID == user.ID:
			return nil
		default:
			return fmt.Errorf("%w, %s; unlink them first", ErrIdentityTaken, holder.Name)
		}
		// A link gives access to the user's account, as a new password does.
		if err := c.requireCode(ctx); err != nil {
			return err
		}
		return c.addIdentity(ctx, user, identity)
	})
}

// addIdentity links an identity to a user. The caller must have called lockUsers, since no constraint knows
// that two spellings are one issuer.
func (c *change) addIdentity(ctx context.Context, user User, identity Identity) error {
	_, err := one[string](ctx, c, ErrAlreadyLinked, `
		INSERT INTO identities (issuer, subject, user_id) SELECT $1, $2, $3
		WHERE NOT EXISTS (SELECT FROM identities WHERE user_id = $3 AND `+sameIssuer+`)
		RETURNING user_id`, identity.Issuer, identity.Subject, user.ID)
	if err != nil {
		return err
	}
	return c.log(ctx, userChanged, user.Name+": linked to "+identity.Issuer+" as "+identity.Subject)
}

// UnlinkIdentities removes all of a user's identities. The wrong person may have
// used one, so it also ends the user's sign-ins, unless the user is the admin who asks.
func (s *Service) UnlinkIdentities(ctx context.Context, actor access.Actor, userID string) error {
	return s.administerUser(ctx, actor, userID, func(c *change, user User) error {
		own := actor.UserID == user.ID
		if own && !user.HasPassword {
			return ErrOnlyWayIn
		}
		// Once a user is unlinked, another identity with their e-mail address can sign in as them.
		if err := c.requireCode(ctx); err != nil {
			return err
		}
		var issuers []string
		if err := c.SelectContext(ctx, &issuers, `DELETE FROM identities WHERE user_id = $1 RETURNING issuer`, user.ID); err != nil {
			return err
		}
		if len(issuers) == 0 {
			return ErrNotLinked
		}
		if !own {
			if _, err := c.ExecContext(ctx, `DELETE FROM sessions WHERE user_id = $1`, user.ID); err != nil {
				return err
			}
		}
		return c.log(ctx, userChanged, user.Name+": unlinked from "+strings.Join(issuers, " and "))
	})
}
