package accounts

import (
	"context"
	"errors"
	"strings"
	"unicode"
)

// External is a person as an identity provider vouches for them.
type External struct {
	Issuer, Subject string
	// Name is a suggestion, for a new user.
	Name          string
	Email         string
	EmailVerified bool
}

// trustedEmail is empty unless the address is verified. It must be ASCII too,
// since folding other letters could make it equal to someone else's.
func (e External) trustedEmail() string {
	foreign := strings.ContainsFunc(e.Email, func(r rune) bool { return r > unicode.MaxASCII })
	if !e.EmailVerified || foreign || checkEmail(e.Email) != nil {
		return ""
	}
	return e.Email
}

// UserOf returns the user whom the provider's issuer and subject are linked to. The
// first time, it links the user with the verified address, or else adds one if it may.
func (s *Service) UserOf(ctx context.Context, person External, mayAdd bool, address string) (User, error) {
	if person.Subject == "" || person.Subject != storable(person.Subject) {
		return User{}, ErrUnknownIdentity
	}
	var user User
	err := s.change(ctx, User{}.actorAt(address), func(c *change) (err error) {
		if err := c.lockUsers(ctx); err != nil {
			return err
		}
		user, err = one[User](ctx, c, ErrUnknownIdentity, `
			SELECT `+userColumns+` FROM identities JOIN users ON users.id = user_id WHERE issuer = $1 AND subject = $2`,
			person.Issuer, person.Subject)
		if errors.Is(err, ErrUnknownIdentity) {
			user, err = c.link(ctx, person, mayAdd)
		}
		if err == nil && user.Disabled {
			return ErrUserDisabled
		}
		return err
	})
	return user, err
}

func (c *change) link(ctx context.Context, person External, mayAdd bool) (User, error) {
	user, err := loadUserByEmail(ctx, c, person.trustedEmail())
	if errors.Is(err, ErrNoSuchUser) && mayAdd {
		user, err = c.addExternal(ctx, person)
	}
	if errors.Is(err, ErrNoSuchUser) || err == nil && !strings.EqualFold(user.Email, person.trustedEmail()) {
		return User{}, ErrUnknownIdentity
	}
	if err != nil {
		return User{}, err
	}
	// A user who is linked already keeps that link: the address has passed to someone else.
	_, err = one[string](ctx, c, ErrUnknownIdentity, `
		INSERT INTO identities (issuer, subject, user_id) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING RETURNING user_id`,
		person.Issuer, person.Subject, user.ID)
	if err != nil {
		return User{}, err
	}
	c.actor = user.actorAt(c.actor.Address)
	return user, c.log(ctx, userChanged, user.Name+": linked to "+person.Issuer)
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
	if user.Name = tidy(user.Name); taken {
		user.Name += "-" + user.ID[:6]
	}
	c.actor = user.actorAt(c.actor.Address)
	return c.insertUser(ctx, credentials{User: user})
}
