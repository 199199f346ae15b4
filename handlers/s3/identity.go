package s3

import (
	"context"
	"errors"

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

// charge counts the request against its verified key, or else its address, once.
func (c *call) charge(keyID string) error {
	if c.counted {
		return nil
	}
	if c.counted = true; keyID == "" && c.limiter.AllowAddress(c.actor.Address) || keyID != "" && c.limiter.AllowKey(keyID) {
		return nil
	}
	c.set("Retry-After", "1")
	return s3err.SlowDown.New("Please reduce your request rate.")
}
