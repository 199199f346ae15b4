package s3

import (
	"errors"
	"net/http"
	"slices"
	"strings"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/errs"
)

// verifyCode checks x-amz-mfa, if there is one. A code works once, so this is done once for the whole request.
func (c *call) verifyCode(header http.Header) error {
	value := strings.TrimSpace(header.Get("X-Amz-Mfa"))
	space := strings.LastIndexByte(value, ' ')
	switch {
	// No code is of use to a key that only reads, and its wrong guesses would lock its user out.
	case value == "", c.actor.Limits.ReadOnly:
		return nil
	case c.actor.UserID == "":
		return s3err.AccessDenied.New("An anonymous request has no second factor.")
	case space < 0:
		return s3err.InvalidArgument.New("x-amz-mfa must be the second factor's serial, a space, and the code.")
	}
	err := c.accounts.VerifySecondFactor(c.ctx(), c.actor.UserID, strings.TrimSpace(value[:space]), value[space+1:])
	if _, refused := errors.AsType[accounts.Error](err); refused {
		return s3err.AccessDenied.New("x-amz-mfa was refused: %v.", err)
	}
	c.actor.SecondFactor = err == nil
	return err
}

// requireCode fails a whole batch that names a version and lacks the code for that, as S3 does.
func (c *call) requireCode(deletions []storage.Deletion) error {
	if !slices.ContainsFunc(deletions, func(d storage.Deletion) bool { return d.VersionID != "" }) {
		return nil
	}
	// Any other refusal is reported for each key.
	if _, err := c.bucketFor(access.Undelete); errors.Is(err, errs.CodeRequired) {
		return err
	}
	return nil
}
