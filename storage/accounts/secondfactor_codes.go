package accounts

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/lib/pq"
	"github.com/pquerna/otp/hotp"

	"cairn/storage/access"
	"cairn/storage/history"
)

const (
	stepSeconds        = 30
	recoveryCodeCount  = 10
	recoveryCodeLength = 16
	// After freeGuesses wrong codes in a row, each further one doubles the wait before the next try.
	freeGuesses  = 5
	shortestWait = 30 * time.Second
	longestWait  = time.Hour
)

// factor is a row of second_factors.
type factor struct {
	Serial      string         `db:"serial"`
	Sealed      []byte         `db:"sealed_secret"`
	Recovery    pq.StringArray `db:"recovery"`
	LastStep    int64          `db:"last_step"`
	Failures    int            `db:"failures"`
	LockedUntil *time.Time     `db:"locked_until"`
}

// wait is how long the factor is locked after its last wrong code.
func (f *factor) wait() time.Duration {
	doublings := min(max(f.Failures-freeGuesses, 0), 10)
	return min(shortestWait<<doublings, longestWait)
}

// proof is a code offered for a user's second factor.
type proof struct {
	serial, code string
	// orRecovery is true if a recovery code is accepted too.
	orRecovery bool
	// signsIn is true if the code is the second step of a sign-in.
	signsIn bool
}

// VerifySecondFactor checks a code from the user's app, which then cannot be used again. If serial is not
// empty, it must be that of the user's second factor.
func (s *Service) VerifySecondFactor(ctx context.Context, userID, serial, code string) error {
	return s.withCode(ctx, access.Actor{UserID: userID}, proof{serial: serial, code: code}, func(*change) error { return nil })
}

// withCode runs work if the code is right for the actor. It locks the second factor's row, so that a code
// works only once and guesses are made one at a time, however many nodes there are.
func (s *Service) withCode(ctx context.Context, actor access.Actor, offered proof, work func(*change) error) error {
	var refusal error
	commit := s.change
	if offered.signsIn {
		commit = s.changeToSignIn
	}
	err := commit(ctx, actor, func(c *change) error {
		f, err := one[factor](ctx, c, ErrNoSecondFactor, `
			SELECT serial, sealed_secret, recovery, last_step, failures, locked_until
			FROM second_factors WHERE user_id = $1 FOR UPDATE`, storable(actor.UserID))
		if err != nil {
			return err
		}
		unused := len(f.Recovery)
		refusal = s.checkCode(&f, offered)
		_, err = c.ExecContext(ctx, `
			UPDATE second_factors SET recovery = $2, last_step = $3, failures = $4, locked_until = $5 WHERE user_id = $1`,
			actor.UserID, f.Recovery, f.LastStep, f.Failures, f.LockedUntil)
		if err != nil || refusal != nil {
			return err // After a refusal this is nil, so that the count of wrong guesses is committed.
		}
		if len(f.Recovery) < unused {
			if err := c.log(ctx, history.RecoveryCodeUsed, fmt.Sprintf("%s: %d left", actor.Name, len(f.Recovery))); err != nil {
				return err
			}
		}
		return work(c)
	})
	if err != nil {
		return err
	}
	return refusal
}

// checkCode returns nil if the code is right, and otherwise the refusal. It records the attempt in f, which
// the caller must store.
func (s *Service) checkCode(f *factor, offered proof) error {
	code := plainCode(offered.code)
	now := s.now()
	// Recovery codes are too long to guess, so someone else's guesses do not lock them.
	if i := slices.Index(f.Recovery, digestOf(code)); i >= 0 && offered.orRecovery {
		f.Recovery = slices.Delete(f.Recovery, i, i+1)
		f.Failures = 0
		f.LockedUntil = nil
		return nil
	}
	switch {
	case code == "":
		return ErrCodeNeeded
	case f.LockedUntil != nil && now.Before(*f.LockedUntil):
		if latest := now.Add(f.wait()); f.LockedUntil.After(latest) {
			f.LockedUntil = &latest // The clock has been set back.
		}
		return fmt.Errorf("%w; try again in %v", ErrCodesThrottled, f.LockedUntil.Sub(now).Truncate(time.Second)+time.Second)
	case offered.serial != "" && offered.serial != f.Serial:
		return fmt.Errorf("%w: the serial is not that of this user’s second factor", ErrWrongCode)
	}
	secret, err := s.secrets.open(f.Serial, f.Sealed)
	if err != nil {
		return ErrFactorUnreadable
	}
	step, matches := stepOf(secret, code, now)
	if !matches {
		f.Failures++
		if f.Failures >= freeGuesses {
			f.LockedUntil = new(now.Add(f.wait()))
		}
		return ErrWrongCode
	}
	if step <= f.LastStep {
		return ErrCodeUsed
	}
	f.LastStep = step
	f.Failures = 0
	f.LockedUntil = nil
	return nil
}

// stepOf finds the time step that a code belongs to. It allows one step either way, for a clock that is off.
func stepOf(secret, code string, now time.Time) (step int64, found bool) {
	present := now.Unix() / stepSeconds
	for step := present + 1; step >= present-1; step-- {
		want, err := hotp.GenerateCode(secret, uint64(step))
		if err == nil && subtle.ConstantTimeCompare([]byte(want), []byte(code)) == 1 {
			return step, true
		}
	}
	return 0, false
}

// plainCode drops the spaces and dashes that codes are shown with.
func plainCode(typed string) string {
	return strings.ToLower(strings.Join(strings.Fields(strings.ReplaceAll(typed, "-", " ")), ""))
}

func newRecoveryCodes() (codes []string, digests pq.StringArray) {
	for range recoveryCodeCount {
		code := strings.ToLower(rand.Text()[:recoveryCodeLength])
		codes = append(codes, code[:4]+"-"+code[4:8]+"-"+code[8:12]+"-"+code[12:])
		digests = append(digests, digestOf(code))
	}
	return codes, digests
}
