package s3

import (
	"context"
	"errors"
	"net/http"

	"cairn/handlers/s3/auth"
	"cairn/handlers/s3/s3err"
	"cairn/storage/accounts"
)

func (e *endpoint) credential(ctx context.Context, keyID string) (accounts.Credential, error) {
	credential, err := e.accounts.Credential(ctx, keyID)
	return credential, keyRefusal(keyID, err)
}

func keyRefusal(keyID string, err error) error {
	var message string
	switch {
	case errors.Is(err, accounts.ErrNoSuchAccessKey), errors.Is(err, accounts.ErrNoSuchUser), errors.Is(err, accounts.ErrUserDisabled):
		message = "The access key does not exist, or has been revoked."
	case errors.Is(err, accounts.ErrKeyDisabled):
		message = "The access key is disabled."
	case errors.Is(err, accounts.ErrKeyExpired):
		message = "The access key has expired."
	case errors.Is(err, accounts.ErrKeyFileChanged):
		message = "The server can no longer read this key's secret, because its secret.key was replaced. Make a new access key, or have the file restored."
	default:
		return err
	}
	return s3err.InvalidAccessKeyID.New("%s", message).With("AWSAccessKeyId", keyID)
}

// admit applies the limits, identifies the actor, and checks the headers or form fields that every operation
// shares. The access key has already been verified.
func (c *call) admit(keyID string, header http.Header) error {
	if err := c.charge(keyID); err != nil {
		return err
	}
	if err := c.enter(keyID); err != nil {
		return err
	}
	c.allowOrigin()
	if err := c.actAs(keyID); err != nil {
		return err
	}
	if err := c.operation.checkSupported(c.r.Header); err != nil {
		return err
	}
	if err := c.expectOwner(c.bucket, header.Get("X-Amz-Expected-Bucket-Owner")); err != nil {
		return err
	}
	return c.verifyCode(header)
}

// requireSignedBody keeps an operation from presigned URLs and from version 2 signatures, neither of
// which covers the body. Whoever held such a request could choose, say, the folder and the time of a rollback.
func (c *call) requireSignedBody() error {
	if c.operation.needsSignedBody && (c.header("Authorization") == "" || auth.HasVersion2Header(c.r)) {
		return s3err.AccessDenied.New("Sign this request with version 4, in the Authorization header. A presigned URL or version 2 cannot be used for it.")
	}
	return nil
}

// expectOwner refuses if the request names an owner for a bucket, and the bucket has another.
func (c *call) expectOwner(bucket, ownerID string) error {
	if ownerID == "" || bucket == "" || onNewBuckets(c.operation) {
		return nil
	}
	return c.store.ExpectOwner(c.ctx(), bucket, ownerID)
}

// actAs makes the holder of a verified access key the actor. No key leaves it anonymous.
func (c *call) actAs(keyID string) error {
	if keyID == "" {
		return nil
	}
	credential, err := c.credential(c.ctx(), keyID)
	if err != nil {
		return err
	}
	actor, err := c.accounts.Actor(c.ctx(), credential.User.ID, keyID)
	if err != nil {
		return keyRefusal(keyID, err)
	}
	actor.Address = c.actor.Address
	actor.Context = c.actor.Context
	c.actor = actor
	return nil
}
