package accounts

import (
	"context"
	"errors"
	"fmt"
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

// whyUnmatched explains why no user was found. It says whether a user has an address only to its verified holder.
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

// turnAway gives the person what an admin needs in order to link them.
func (e External) turnAway(reason string) error {
	return fmt.Errorf("%w, because %s. An admin can link an account to your ID at the provider, which is “%s”", ErrUnknownIdentity, reason, e.Subject)
}

func (e External) identity() Identity { return Identity{Issuer: e.Issuer, Subject: e.Subject} }

// UserOf returns the user whom the provider's issuer and subject are linked to. The
// first time, it links the user with the verified address, or else adds one if it may.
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
		return User{}, person.turnAway(person.whyUnmatched())
	}
	if err != nil {
		return User{}, err
	}
	c.actor = user.actorAt(c.actor.Address)
	err = c.addIdentity(ctx, user, person.identity())
	if errors.Is(err, ErrAlreadyLinked) {
		// The user keeps that link: the address may have passed to someone else.
		return User{}, person.turnAway("the user with your address is linked to another ID")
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
	if user.Name = tidy(user.Name); taken {
		user.Name += "-" + user.ID[:6]
	}
	c.actor = user.actorAt(c.actor.Address)
	return c.insertUser(ctx, credentials{User: user})
}
