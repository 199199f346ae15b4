package s3

import (
	"cmp"
	"context"
	"errors"
	"net/http"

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

// admit settles who is calling, given the verified key and the headers or form fields.
func (c *call) admit(keyID string, header http.Header) error {
	if err := c.charge(keyID); err != nil {
		return err
	}
	if err := c.enter(keyID); err != nil {
		return err
	}
	if err := cmp.Or(c.actAs(keyID), checkSupported(c.r.Header)); err != nil {
		return err
	}
	return c.verifyCode(header)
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
	c.actor = actor
	return nil
}

// charge counts the request against its verified key, or else its address, once.
func (c *call) charge(keyID string) error {
	if c.counted {
		return nil
	}
	if c.counted = true; keyID == "" && c.limiter.AllowAddress(c.actor.Address) || keyID != "" && c.limiter.AllowKey(keyID) {
		return nil
	}
	return c.slowDown("Please reduce your request rate.")
}
