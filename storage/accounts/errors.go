package accounts

import "errors"

// The text of these errors is fit to show to the person who caused them.
var (
	ErrInvalidName     = errors.New("a name has 1 to 64 letters, digits, spaces, dots, dashes, apostrophes or underscores, and starts with a letter or digit")
	ErrInvalidEmail    = errors.New("an e-mail address looks like name@example.com")
	ErrInvalidPassword = errors.New("a password has 10 to 256 characters")
	ErrNameTaken       = errors.New("another user has that name")
	ErrEmailTaken      = errors.New("another user has that e-mail address")
	ErrNoSuchUser      = errors.New("there is no such user")
	ErrBadCredentials  = errors.New("the name or the password is wrong")
	ErrWrongPassword   = errors.New("that is not your current password")
	ErrThrottled       = errors.New("too many wrong passwords; wait a minute and try again")
	ErrNoSession       = errors.New("you are signed out; sign in again")
	ErrSetupLink       = errors.New("this set-up link is incomplete or has expired; restart Cairn to print a new one")
	ErrAlreadySetUp    = errors.New("this server already has an admin; sign in instead")
	ErrNoSuchAccessKey = errors.New("there is no such access key")
	ErrInvalidLabel    = errors.New("a label is one line of at most 64 characters")
	ErrTooManyKeys     = errors.New("a user has at most 100 access keys; revoke one first")
	ErrKeyFileChanged  = errors.New("secret.key in the data directory was lost or replaced; restore it from a backup and restart Cairn, or make new access keys")
)
