package accounts

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"unicode"
)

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
