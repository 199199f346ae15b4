package s3_test

import (
	"fmt"
	"testing"
	"time"

	"cairn/handlers/ratelimit"
)

func TestKeysAndAnonymousAddressesAreSlowedDownApart(t *testing.T) {
	stopped := time.Now()
	s := newLimitedSite(t, ratelimit.New(ratelimit.Rates{PerKey: 4, PerAddress: 3}, func() time.Time { return stopped }))
	forged, busy := s.credential, s.newUser("busy")
	forged.Secret += "x"
	want(t, "an anonymous request", s.anonymous().raw("GET", "/bucket", "").code(), "AccessDenied")
	want(t, "a preflight", s.anonymous().raw("OPTIONS", "/bucket", "").code(), "BadRequest")
	for _, code := range []string{"SignatureDoesNotMatch", "SlowDown", "SlowDown", "SlowDown"} {
		want(t, "a bad signature", s.withKey(forged).raw("GET", "/bucket", "").code(), code)
	}
	want(t, "a forwarded address", s.anonymous().raw("GET", "/bucket", "", "X-Forwarded-For", "192.0.2.1").code(), "SlowDown")
	for _, status := range []int{200, 200, 200, 200, 503} {
		want(t, "a busy key", busy.raw("GET", "/", "").status, status)
	}
	want(t, "Retry-After", busy.raw("GET", "/", "").header.Get("Retry-After"), "1")
	want(t, "the key whose id was forged", s.raw("GET", "/bucket", "").status, 200)
}

func TestAThrottledRequestDoesNotLookUpCORSRules(t *testing.T) {
	stopped := time.Now()
	s := newLimitedSite(t, ratelimit.New(ratelimit.Rates{PerKey: 5, PerAddress: 2}, func() time.Time { return stopped }))
	s.raw("PUT", "/bucket?cors", corsXML)
	forged := s.credential
	forged.Secret += "x"
	// The header Vary is set just before the rules are read, so it shows whether they were.
	fromPage := func(caller *client) string {
		got := caller.raw("GET", "/bucket", "", "Origin", "https://app.example.test")
		return fmt.Sprint(got.outcome(), ", read: ", got.header.Get("Vary") != "", ", allowed: ", got.header.Get("Access-Control-Allow-Origin"))
	}
	want(t, "a stranger", fromPage(s.anonymous()), "403 AccessDenied, read: true, allowed: *")
	want(t, "a bad signature", fromPage(s.withKey(forged)), "403 SignatureDoesNotMatch, read: true, allowed: *")
	want(t, "a stranger, over the limit", fromPage(s.anonymous()), "503 SlowDown, read: false, allowed: ")
	want(t, "a bad signature, over the limit", fromPage(s.withKey(forged)), "503 SlowDown, read: false, allowed: ")
	want(t, "a key", fromPage(s.client), "200, read: true, allowed: *")
}
