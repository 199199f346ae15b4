package accounts

import "errors"

// Error is a refusal. Its text is fit to show to the person who caused it.
type Error string

func (e Error) Error() string { return string(e) }

// ErrOutcomeUnknown reports a commit whose reply was lost. Its text is fit to show, but it is not an Error,
// since the change may have been made.
var ErrOutcomeUnknown = errors.New("the database was lost while saving; the change was made in full or not at all")

// Refusals about users and groups.
const (
	ErrInvalidName    Error = "a name has 1 to 64 letters, digits, spaces, dots, dashes, apostrophes or underscores, and starts with a letter or digit"
	ErrInvalidEmail   Error = "an e-mail address looks like name@example.com"
	ErrNameTaken      Error = "another user has that name"
	ErrEmailTaken     Error = "another user has that e-mail address"
	ErrGroupNameTaken Error = "another group has that name"
	ErrNoSuchUser     Error = "there is no such user"
	ErrNoSuchGroup    Error = "there is no such group"
	ErrNoSuchGrantee  Error = "no user or group has that name or e-mail address; write a whole domain as @example.com"
	ErrUserDisabled   Error = "this account is disabled"
	ErrNotAdmin       Error = "only an admin can do this"
	ErrNotYours       Error = "only the account’s own user can do this"
	ErrOwnAccount     Error = "change your own password and two-factor sign-in on your Account page"
	ErrLastAdmin      Error = "this is the last admin who is not disabled; make someone else an admin first"
	ErrOwnsBuckets    Error = "a user who owns buckets can be disabled, but not removed"
)

// Refusals about signing in.
const (
	ErrInvalidPassword Error = "a password has 10 to 256 characters"
	ErrBadCredentials  Error = "the name or the password is wrong"
	ErrWrongPassword   Error = "that is not your current password"
	ErrThrottled       Error = "too many wrong passwords; wait a minute and try again"
	ErrNoSession       Error = "you are signed out; sign in again"
	ErrSetupLink       Error = "this set-up link is incomplete or has expired; restart Cairn to print a new one"
	ErrPasswordLink    Error = "this link no longer works: it has been used, has expired or was replaced by a newer one; ask an admin for a new link"
	ErrAlreadySetUp    Error = "this server already has an admin; sign in instead"
	ErrUnknownIdentity Error = "no account here is linked to that sign-in"
)

// Refusals about links to an identity provider.
const (
	ErrInvalidIssuer  Error = "an issuer is an address such as https://id.example.com"
	ErrInvalidSubject Error = "an ID at the provider is one line of 1 to 255 bytes"
	ErrIdentityTaken  Error = "that ID is linked to another user"
	ErrAlreadyLinked  Error = "the user is linked to another ID at that provider; unlink them first"
	ErrNotLinked      Error = "the user is not linked to an identity provider"
	ErrOnlyWayIn      Error = "you have no password, so you could not sign in again; ask another admin to unlink you"
)

// Refusals about second factors.
const (
	ErrNoSecondFactor   Error = "this account has no two-factor sign-in; set it up on the Account page"
	ErrCodeNeeded       Error = "this needs a code from your authenticator app"
	ErrWrongCode        Error = "that code is wrong"
	ErrWrongNewCode     Error = "that is not the code of the new entry in your app; check the device’s clock"
	ErrCodeUsed         Error = "that code has been used; wait for the next one"
	ErrCodesThrottled   Error = "too many wrong codes"
	ErrFactorUnreadable Error = "the server’s secret.key was lost or replaced, so only a recovery code works; use one to set up two-factor sign-in again"
)

// Refusals about access keys.
const (
	ErrNoSuchAccessKey Error = "there is no such access key"
	ErrKeyDisabled     Error = "the access key is disabled"
	ErrKeyExpired      Error = "the access key has expired"
	ErrInvalidLabel    Error = "a label is one line of at most 64 characters"
	ErrInvalidBuckets  Error = "a key can be limited to at most 100 buckets, each given by its exact name"
	ErrInvalidExpiry   Error = "a key must expire in the future, and within 100 years"
	ErrTooManyKeys     Error = "a user has at most 100 access keys; revoke one first"
	ErrKeyFileChanged  Error = "secret.key in the data directory was lost or replaced; restore it from a backup and restart Cairn, or make new access keys"
)
