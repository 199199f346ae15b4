package accounts

import (
	"net/mail"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

const (
	maxNameLength = 64
	maxEmailBytes = 254
)

// A name has no "@", so a login is never both a name and an address.
var namePattern = regexp.MustCompile(`^[\pL\pN][\pL\pM\pN ._'-]*$`)

func checkNameAndEmail(name, email string) error {
	if err := checkName(name); err != nil {
		return err
	}
	return checkEmail(email)
}

func checkName(name string) error {
	if !namePattern.MatchString(name) || utf8.RuneCountInString(name) > maxNameLength {
		return ErrInvalidName
	}
	return nil
}

func checkEmail(email string) error {
	parsed, err := mail.ParseAddress(email)
	if err != nil || parsed.Address != email || len(email) > maxEmailBytes {
		return ErrInvalidEmail
	}
	return nil
}

// tidy gives the form in which a typed name or address is kept.
func tidy(typed string) string { return norm.NFC.String(strings.TrimSpace(typed)) }

// fold gives the form in which names and addresses are compared.
func fold(typed string) string { return cases.Fold().String(storable(tidy(typed))) }

// storable replaces the bytes that PostgreSQL refuses in text.
func storable(text string) string {
	return strings.ReplaceAll(strings.ToValidUTF8(text, "\uFFFD"), "\x00", "\uFFFD")
}
