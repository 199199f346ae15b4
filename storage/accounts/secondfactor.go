package accounts

import (
	"context"
	"crypto/rand"
	"encoding/base32"
	"time"

	"github.com/jmoiron/sqlx"
	"github.com/pquerna/otp/totp"

	"cairn/storage/access"
	"cairn/storage/history"
)

const factorSecretBytes = 20

// SecondFactor describes a user's authenticator, without its secret.
type SecondFactor struct {
	// Serial names it in S3's x-amz-mfa header.
	Serial        string    `db:"serial"`
	CreatedAt     time.Time `db:"created_at"`
	RecoveryCodes int       `db:"recovery_codes"`
}

// SecondFactorOf returns ErrNoSecondFactor for a user without one.
func (s *Service) SecondFactorOf(ctx context.Context, userID string) (SecondFactor, error) {
	return one[SecondFactor](ctx, s.db, ErrNoSecondFactor,
		`SELECT serial, created_at, cardinality(recovery) AS recovery_codes FROM second_factors WHERE user_id = $1`, userID)
}

// Seed is what an authenticator app is given: the secret to type, or the URL to scan.
type Seed struct {
	Secret, URL string
	// Account is what the app lists it as: the user's name and the site's.
	Account string
}

// SeedFor returns the seed with this secret. If secret is empty or malformed, it makes a new one.
func (s *Service) SeedFor(ctx context.Context, userName, secret string) (Seed, error) {
	return newSeed(ctx, s.db, userName, secret)
}

func newSeed(ctx context.Context, db sqlx.QueryerContext, userName, secret string) (Seed, error) {
	site, err := loadSiteLabel(ctx, db)
	if err != nil {
		return Seed{}, err
	}
	raw, err := base32.StdEncoding.DecodeString(secret)
	if err != nil || len(raw) != factorSecretBytes {
		raw = randomBytes(factorSecretBytes)
	}
	// The site goes in the account and not the issuer, since some apps tell entries apart by the account alone.
	account := userName + " (" + site + ")"
	key, err := totp.Generate(totp.GenerateOpts{Issuer: "Cairn", AccountName: account, Secret: raw, Period: stepSeconds})
	if err != nil {
		return Seed{}, err
	}
	return Seed{Secret: key.Secret(), URL: key.URL(), Account: account}, nil
}

// Enrolled is a new second factor, with the secrets that are never shown again.
type Enrolled struct {
	Seed
	Serial        string
	RecoveryCodes []string
}

// Enrolment is a signed-in user's request for a second factor.
type Enrolment struct {
	// NewCode is a code made from Secret, which proves that the app has been set up.
	Secret, NewCode string
	// CurrentCode, or a recovery code, is needed to replace a second factor. A first one needs Password.
	CurrentCode, Password string
}

// EnrolSecondFactor gives the actor a second factor, in place of any that they have.
func (s *Service) EnrolSecondFactor(ctx context.Context, actor access.Actor, request Enrolment) (enrolled Enrolled, err error) {
	user, err := s.self(ctx, actor)
	if err != nil {
		return Enrolled{}, err
	}
	seed, err := s.SeedFor(ctx, user.Name, request.Secret)
	if err != nil {
		return Enrolled{}, err
	}
	step, matches := stepOf(seed.Secret, plainCode(request.NewCode), s.now())
	if !matches {
		return Enrolled{}, ErrWrongNewCode
	}
	store := func(c *change) error {
		enrolled, err = s.storeFactor(ctx, c, user, seed, step)
		return err
	}
	if user.HasSecondFactor {
		err = s.withCode(ctx, actor, proof{code: request.CurrentCode, orRecovery: true}, store)
		return enrolled, err
	}
	if err := s.confirmPassword(ctx, user, request.Password, actor.Address); err != nil {
		return Enrolled{}, err
	}
	err = s.change(ctx, actor, store)
	return enrolled, err
}

// IssueSecondFactor enrols a new second factor for any user, from the command line.
func (s *Service) IssueSecondFactor(ctx context.Context, actor access.Actor, userID string) (enrolled Enrolled, err error) {
	if !actor.Operator {
		return Enrolled{}, ErrNotYours
	}
	err = s.administerSignIn(ctx, actor, userID, func(c *change, user User) error {
		seed, err := newSeed(ctx, c, user.Name, "")
		if err != nil {
			return err
		}
		enrolled, err = s.storeFactor(ctx, c, user, seed, 0)
		return err
	})
	return enrolled, err
}

// storeFactor stores a new second factor. It replaces an existing one only if user.HasSecondFactor is true,
// since only then was the user asked for its code.
func (s *Service) storeFactor(ctx context.Context, c *change, user User, seed Seed, usedStep int64) (Enrolled, error) {
	serial := "CM" + rand.Text()[:18]
	codes, digests := newRecoveryCodes()
	_, err := one[string](ctx, c, ErrCodeNeeded, `
		INSERT INTO second_factors (user_id, serial, sealed_secret, recovery, last_step, created_at) VALUES ($1, $2, $3, $4, $5, $6)
		ON CONFLICT (user_id) DO UPDATE
		SET serial = $2, sealed_secret = $3, recovery = $4, last_step = $5, created_at = $6, failures = 0, locked_until = NULL WHERE $7
		RETURNING serial`, user.ID, serial, s.secrets.seal(serial, seed.Secret), digests, usedStep, s.now(), user.HasSecondFactor)
	if err != nil {
		return Enrolled{}, err
	}
	return Enrolled{Seed: seed, Serial: serial, RecoveryCodes: codes}, c.log(ctx, history.SecondFactorEnrolled, user.Name)
}

// RemoveSecondFactor removes the actor's own second factor, given its code or a recovery code.
func (s *Service) RemoveSecondFactor(ctx context.Context, actor access.Actor, code string) error {
	user, err := s.self(ctx, actor)
	if err != nil {
		return err
	}
	return s.withCode(ctx, actor, proof{code: code, orRecovery: true}, func(c *change) error { return c.dropFactor(ctx, user) })
}

// ResetSecondFactor lets an admin remove the second factor of someone who has lost it.
func (s *Service) ResetSecondFactor(ctx context.Context, actor access.Actor, userID string) error {
	return s.administerSignIn(ctx, actor, userID, func(c *change, user User) error { return c.dropFactor(ctx, user) })
}

func (c *change) dropFactor(ctx context.Context, user User) error {
	return c.apply(ctx, history.SecondFactorRemoved, user.Name, `DELETE FROM second_factors WHERE user_id = $1`, user.ID)
}

// self loads the actor's own account as it is now.
func (s *Service) self(ctx context.Context, actor access.Actor) (User, error) {
	if !isSelf(actor, actor.UserID) {
		return User{}, ErrNotYours
	}
	return loadUser(ctx, s.db, actor.UserID)
}
