package auth

import (
	"net/http"
	"net/url"
	"strconv"
	"time"

	"cairn/handlers/s3/s3err"
)

const maxLifetimeSeconds = 7 * 24 * 60 * 60

var parametersV4 = []string{
	"X-Amz-Algorithm", "X-Amz-Credential", "X-Amz-Date", "X-Amz-Expires", "X-Amz-SignedHeaders", "X-Amz-Signature",
}

func (v *Verifier) presignedV4(r *http.Request, query url.Values) (*Signed, error) {
	c, err := parsePresigned(query)
	if err != nil {
		return nil, err
	}
	if err := v.checkLifetime(c.signedAt, query.Get("X-Amz-Expires")); err != nil {
		return nil, err
	}
	query.Del("X-Amz-Signature")
	return v.verifyV4(r, query, &c)
}

func parsePresigned(query url.Values) (claim, error) {
	malformed := s3err.AuthorizationQueryParametersError
	for _, name := range parametersV4 {
		if len(query[name]) != 1 {
			return claim{}, malformed.New("A presigned URL needs exactly one %s.", name)
		}
	}
	if err := checkAlgorithm(query.Get("X-Amz-Algorithm"), malformed); err != nil {
		return claim{}, err
	}
	c := claim{presigned: true, signedHeaders: query.Get("X-Amz-SignedHeaders"), signature: query.Get("X-Amz-Signature")}
	var err error
	if c.credential, err = parseCredential(query.Get("X-Amz-Credential"), malformed); err != nil {
		return claim{}, err
	}
	if c.signedAt, err = time.Parse(stampLayout, query.Get("X-Amz-Date")); err != nil {
		return claim{}, malformed.New("X-Amz-Date must have the form YYYYMMDDTHHMMSSZ.")
	}
	return c, c.checkDay(c.signedAt, malformed)
}

func (v *Verifier) checkLifetime(signedAt time.Time, lifetime string) error {
	seconds, err := strconv.ParseInt(lifetime, 10, 64)
	if err != nil {
		return s3err.AuthorizationQueryParametersError.New("X-Amz-Expires must be a number of seconds.")
	}
	if seconds < 1 || seconds > maxLifetimeSeconds {
		return s3err.AccessDenied.New("X-Amz-Expires must be from 1 to %d seconds (7 days).", maxLifetimeSeconds)
	}
	now := v.now()
	if signedAt.Sub(now) > maxSkew {
		return s3err.AccessDenied.New("Request is not valid yet")
	}
	if expires := signedAt.Add(time.Duration(seconds) * time.Second); now.After(expires) {
		return errExpired(expires, now)
	}
	return nil
}
