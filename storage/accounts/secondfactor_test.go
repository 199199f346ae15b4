package accounts

import (
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/pquerna/otp/totp"
)

const wrongCode = "no such code"

func (f *fixture) enrol(user User) Enrolled {
	f.t.Helper()
	enrolled, err := f.IssueSecondFactor(f.t.Context(), Operator, user.ID)
	expect(f.t, err, nil)
	return enrolled
}

// code is what an app whose clock is off by skew shows.
func (f *fixture) code(seed Seed, skew time.Duration) string {
	f.t.Helper()
	code, err := totp.GenerateCode(seed.Secret, f.now().Add(skew))
	expect(f.t, err, nil)
	return code
}

func (f *fixture) verify(user User, code string) error {
	return f.VerifySecondFactor(f.t.Context(), user.ID, "", code)
}

func (f *fixture) signInWithCode(user User, code string) error {
	challenge, err := f.Challenge(f.t.Context(), user.ID)
	expect(f.t, err, nil)
	token, err := f.AnswerChallenge(f.t.Context(), challenge, code, "", "")
	if err != nil {
		return err
	}
	return f.resume(token)
}

func TestACodeWorksOnceAcrossNodesAndOnlyNearItsTime(t *testing.T) {
	f := newFixture(t)
	ada := f.add("ada")
	expect(t, f.verify(ada, "123456"), ErrNoSecondFactor)
	factor := f.enrol(ada)
	expect(t, f.verify(ada, f.code(factor.Seed, -time.Minute)), ErrWrongCode)
	expect(t, f.verify(ada, f.code(factor.Seed, time.Minute)), ErrWrongCode)
	expect(t, f.verify(ada, factor.RecoveryCodes[0]), ErrWrongCode)
	expect(t, f.verify(ada, f.code(factor.Seed, -30*time.Second)), nil)
	code := f.code(factor.Seed, 0)
	expect(t, f.VerifySecondFactor(t.Context(), ada.ID, "another", code), ErrWrongCode)
	var calls []func() error
	for _, node := range []*fixture{f, f, f.otherNode(), f.otherNode()} {
		calls = append(calls, func() error { return node.VerifySecondFactor(t.Context(), ada.ID, factor.Serial, code) })
	}
	if accepted := together(t, calls, ErrCodeUsed); accepted != 1 {
		t.Errorf("the code worked %d times", accepted)
	}
}

func TestWrongCodesWaitLongerAndLongerOnEveryNodeButRecoveryCodesDoNot(t *testing.T) {
	f := newFixture(t)
	ada, there := f.add("ada"), f.otherNode()
	factor := f.enrol(ada)
	for range freeGuesses - 1 {
		expect(t, f.verify(ada, wrongCode), ErrWrongCode)
	}
	for _, wait := range []time.Duration{30 * time.Second, time.Minute, 2 * time.Minute} {
		expect(t, f.verify(ada, wrongCode), ErrWrongCode)
		f.clock = f.clock.Add(wait - time.Second)
		expect(t, there.verify(ada, f.code(factor.Seed, 0)), ErrCodesThrottled)
		f.clock = f.clock.Add(2 * time.Second)
	}
	expect(t, f.verify(ada, wrongCode), ErrWrongCode)
	expect(t, f.signInWithCode(ada, strings.ToUpper(factor.RecoveryCodes[3])), nil)
	expect(t, f.signInWithCode(ada, factor.RecoveryCodes[3]), ErrWrongCode)
	expect(t, f.verify(ada, f.code(factor.Seed, 0)), nil)
}

func TestSigningInNeedsTheCodeAndALiveChallenge(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	ada := f.add("ada")
	factor := f.enrol(ada)
	expect(t, errorOf(f.StartSession(ctx, ada.ID, "", "")), ErrCodeNeeded)
	answer := func(challenge string) error {
		return errorOf(f.AnswerChallenge(ctx, challenge, f.code(factor.Seed, 0), "", ""))
	}
	for _, spoil := range []func(string) string{
		func(challenge string) string { return challenge[:len(challenge)-1] },
		func(challenge string) string { f.clock = f.clock.Add(ChallengeLifetime); return challenge },
		func(challenge string) string {
			expect(t, f.ResetPassword(ctx, Operator, ada.ID, password), nil)
			return challenge
		},
	} {
		challenge, err := f.Challenge(ctx, ada.ID)
		expect(t, err, nil)
		expect(t, answer(spoil(challenge)), ErrNoSession)
	}
	expect(t, f.signInWithCode(ada, f.code(factor.Seed, 0)), nil)
}

func TestASignInAloneNeitherSetsReplacesNorRemovesASecondFactor(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	ada := f.add("ada").actorAt("")
	enrol := func(request Enrolment) (Enrolled, error) {
		seed, err := f.SeedFor(ctx, "ada", "")
		expect(t, err, nil)
		request.Secret, request.NewCode = seed.Secret, f.code(seed, 0)
		return f.EnrolSecondFactor(ctx, ada, request)
	}
	expect(t, errorOf(enrol(Enrolment{})), ErrWrongPassword)
	first, err := enrol(Enrolment{Password: password})
	expect(t, err, nil)
	expect(t, errorOf(enrol(Enrolment{Password: password})), ErrCodeNeeded)
	expect(t, errorOf(enrol(Enrolment{CurrentCode: f.code(first.Seed, 0)})), ErrCodeUsed)
	expect(t, f.RemoveSecondFactor(ctx, ada, wrongCode), ErrWrongCode)
	second, err := enrol(Enrolment{CurrentCode: f.code(first.Seed, 30*time.Second)})
	expect(t, err, nil)
	expect(t, f.RemoveSecondFactor(ctx, ada, first.RecoveryCodes[0]), ErrWrongCode)
	expect(t, f.RemoveSecondFactor(ctx, ada, second.RecoveryCodes[0]), nil)
	expect(t, errorOf(f.SecondFactorOf(ctx, ada.UserID)), ErrNoSecondFactor)
}

func TestAnAdminsSignInCannotGetRoundItsSecondFactor(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	root, other, bob := f.admin("root"), f.admin("other"), f.add("bob")
	f.enrol(root)
	actor := root.actorAt("")
	detours := func() []error {
		return []error{
			errorOf(f.AddUser(ctx, actor, NewUser{Name: "new", Email: "new@example.com", Admin: true})),
			f.edit(actor, bob, UserEdit{Admin: new(true)}),
			f.edit(actor, other, UserEdit{Email: new("mine@example.com")}),
			f.ResetPassword(ctx, actor, other.ID, password),
			f.ResetSecondFactor(ctx, actor, other.ID),
		}
	}
	for _, err := range detours() {
		expect(t, err, ErrCodeNeeded)
	}
	actor.SecondFactor = true
	for _, err := range detours() {
		expect(t, err, nil)
	}
	expect(t, f.ResetSecondFactor(ctx, actor, root.ID), ErrOwnAccount)
	expect(t, errorOf(f.IssueSecondFactor(ctx, actor, root.ID)), ErrNotYours)
}

func TestRecoveryCodesOutliveTheKeyFile(t *testing.T) {
	f := newFixture(t)
	ada := f.add("ada")
	factor := f.enrol(ada)
	f.keyFile = filepath.Join(t.TempDir(), "other")
	restarted := f.otherNode()
	expect(t, restarted.signInWithCode(ada, f.code(factor.Seed, 0)), ErrFactorUnreadable)
	expect(t, restarted.signInWithCode(ada, factor.RecoveryCodes[0]), nil)
}
