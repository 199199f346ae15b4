package auth

import (
	"context"
	"io"
	"math"
	"net/http"
	"time"

	"cairn/handlers/s3/s3err"
)

// Form is a browser upload that its policy allows.
type Form struct {
	// KeyID is "" for an anonymous form.
	KeyID string
	// Fields has one value for each field before the file, with ${filename} substituted.
	Fields http.Header
	// File returns io.EOF only when it is complete and of a size that the policy allows.
	File io.Reader
}

// Form reads a browser POST up to its file, and checks its signature (version 4 or 2) and policy.
func (v *Verifier) Form(r *http.Request, bucket string) (*Form, error) {
	fields, file, err := readForm(r)
	if err != nil {
		return nil, err
	}
	if fields.Get("Key") == "" {
		return nil, s3err.InvalidArgument.New("The form needs a field named key, before the file.")
	}
	keyID, err := v.formSigner(r.Context(), fields)
	if err != nil {
		return nil, err
	}
	sizes := sizeRange{0, math.MaxInt64}
	if encoded := fields.Get("Policy"); encoded != "" {
		p, err := parsePolicy(encoded)
		if err != nil {
			return nil, err
		}
		if err := p.check(fields, bucket, v.now()); err != nil {
			return nil, err
		}
		sizes = p.sizes
	}
	return &Form{KeyID: keyID, Fields: fields, File: &stickyReader{source: &sizedReader{source: file, allowed: sizes}}}, nil
}

// formSigner returns the access key that signed the policy, or "" if the form names none.
func (v *Verifier) formSigner(ctx context.Context, fields http.Header) (string, error) {
	v4 := fields.Get("X-Amz-Algorithm")+fields.Get("X-Amz-Credential")+fields.Get("X-Amz-Signature") != ""
	v2 := fields.Get("AWSAccessKeyId")+fields.Get("Signature") != ""
	switch {
	case fields.Get(securityToken) != "":
		return "", errToken()
	case v4 && v2:
		return "", s3err.InvalidArgument.New("Sign a form in one way only: with version 4 or version 2.")
	case v4:
		return v.formSignerV4(ctx, fields)
	case v2:
		return v.formSignerV2(ctx, fields)
	}
	return "", nil
}

func (v *Verifier) formSignerV4(ctx context.Context, fields http.Header) (string, error) {
	c, err := formCredential(fields)
	if err != nil {
		return "", err
	}
	secret, err := v.Secret(ctx, c.keyID)
	if err != nil {
		return "", err
	}
	policy, signature := fields.Get("Policy"), fields.Get("X-Amz-Signature")
	if !equalHex(hmacSHA256(c.signingKey(secret), []byte(policy)), []byte(signature)) {
		return "", errMismatch(c.keyID, policy, signature)
	}
	return c.keyID, nil
}

func formCredential(fields http.Header) (credential, error) {
	if err := requireFields(fields, "policy", "x-amz-algorithm", "x-amz-credential", "x-amz-date", "x-amz-signature"); err != nil {
		return credential{}, err
	}
	if err := checkAlgorithm(fields.Get("X-Amz-Algorithm"), s3err.InvalidArgument); err != nil {
		return credential{}, err
	}
	signedAt, err := time.Parse(stampLayout, fields.Get("X-Amz-Date"))
	if err != nil {
		return credential{}, s3err.InvalidArgument.New("x-amz-date must have the form YYYYMMDDTHHMMSSZ.")
	}
	c, err := parseCredential(fields.Get("X-Amz-Credential"), s3err.InvalidArgument)
	if err != nil {
		return credential{}, err
	}
	return c, c.checkDay(signedAt, s3err.InvalidArgument)
}

func (v *Verifier) formSignerV2(ctx context.Context, fields http.Header) (string, error) {
	if err := requireFields(fields, "policy", "AWSAccessKeyId", "signature"); err != nil {
		return "", err
	}
	keyID, policy, signature := fields.Get("AWSAccessKeyId"), fields.Get("Policy"), fields.Get("Signature")
	secret, err := v.Secret(ctx, keyID)
	if err != nil {
		return "", err
	}
	if !matchesV2(secret, policy, signature) {
		return "", errMismatch(keyID, policy, signature)
	}
	return keyID, nil
}

func requireFields(fields http.Header, names ...string) error {
	for _, name := range names {
		if fields.Get(name) == "" {
			return s3err.InvalidArgument.New("A signed form needs a field named %s, before the file.", name)
		}
	}
	return nil
}
