package s3_test

import (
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
