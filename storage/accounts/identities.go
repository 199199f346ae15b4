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
	"cairn/storage/history"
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
	return c.log(ctx, history.UserChanged, user.Name+": linked to "+identity.Issuer+" as "+identity.Subject)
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
		return c.log(ctx, history.UserChanged, user.Name+": unlinked from "+strings.Join(issuers, " and "))
	})
}

// External is what an identity provider says about a person who has signed in there.
type External struct {
	Issuer, Subject string
	// Name is the name to suggest if a new user is added.
	Name          string
	Email         string
	EmailVerified bool
}

// trustedEmail returns the person's e-mail address, or "" unless it is verified. It must be ASCII too,
// since folding other letters could make it equal to someone else's.
func (e External) trustedEmail() string {
	foreign := strings.ContainsFunc(e.Email, func(r rune) bool { return r > unicode.MaxASCII })
	if !e.EmailVerified || foreign || checkEmail(e.Email) != nil {
		return ""
	}
	return e.Email
}

// whyUnmatched explains why no user was found. It reveals whether some user has an address only to a person
// who is verified to own that address.
func (e External) whyUnmatched() string {
	switch {
	case e.Email == "":
		return "the provider gave no e-mail address"
	case !e.EmailVerified:
		return "the provider does not say that your e-mail address is verified"
	case e.trustedEmail() == "":
		return "the provider gave an e-mail address that is not valid, or not ASCII"
	}
	return "no user has the address " + e.Email
}

// refuse returns the error for a person who has no account. It includes the ID that an admin needs in order
// to link one.
func (e External) refuse(reason string) error {
	return fmt.Errorf("%w, because %s. An admin can link an account to your ID at the provider, which is “%s”", ErrUnknownIdentity, reason, e.Subject)
}

func (e External) identity() Identity { return Identity{Issuer: e.Issuer, Subject: e.Subject} }

// UserOf returns the user who is linked to the provider's issuer and subject. If nobody is yet, it links
// the user who has the verified e-mail address. Failing that, it adds a new user if mayAdd is true.
func (s *Service) UserOf(ctx context.Context, person External, mayAdd bool, address string) (User, error) {
	if person.Subject == "" || person.Subject != storable(person.Subject) {
		return User{}, fmt.Errorf("%w, because the provider gave no usable ID for you", ErrUnknownIdentity)
	}
	var user User
	err := s.changeToSignIn(ctx, User{}.actorAt(address), func(c *change) (err error) {
		if err := c.lockUsers(ctx); err != nil {
			return err
		}
		user, err = loadLinkedUser(ctx, c, person.identity())
		if errors.Is(err, ErrUnknownIdentity) {
			user, err = c.link(ctx, person, mayAdd)
		}
		if err != nil {
			return err
		}
		if user.Disabled {
			return ErrUserDisabled
		}
		return nil
	})
	return user, err
}

func (c *change) link(ctx context.Context, person External, mayAdd bool) (User, error) {
	user, err := loadUserByEmail(ctx, c, person.trustedEmail())
	if errors.Is(err, ErrNoSuchUser) && mayAdd {
		user, err = c.addExternal(ctx, person)
	}
	if errors.Is(err, ErrNoSuchUser) || err == nil && !strings.EqualFold(user.Email, person.trustedEmail()) {
		return User{}, person.refuse(person.whyUnmatched())
	}
	if err != nil {
		return User{}, err
	}
	c.actor = user.actorAt(c.actor.Address)
	err = c.addIdentity(ctx, user, person.identity())
	if errors.Is(err, ErrAlreadyLinked) {
		// The existing link stays, since the e-mail address may have passed to someone else.
		return User{}, person.refuse("the user with your address is linked to another ID")
	}
	return user, err
}

func (c *change) addExternal(ctx context.Context, person External) (User, error) {
	user := User{ID: newID(), Email: person.trustedEmail()}
	user.Name, _, _ = strings.Cut(tidy(person.Name), "@")
	if checkName(user.Name+"-"+user.ID[:6]) != nil {
		user.Name = "user"
	}
	var taken bool
	if err := c.GetContext(ctx, &taken, `SELECT EXISTS (SELECT FROM users WHERE name_folded = $1)`, fold(user.Name)); err != nil {
		return User{}, err
	}
	user.Name = tidy(user.Name)
	if taken {
		user.Name += "-" + user.ID[:6]
	}
	c.actor = user.actorAt(c.actor.Address)
	return c.insertUser(ctx, credentials{User: user})
}
