package openid

import (
	"cmp"
	"context"
	"strings"

	"cairn/storage/accounts"
)

// StandardEmailClaim is the standard claim for an e-mail address. A provider's verification applies only to this
// one.
const StandardEmailClaim = "email"

// claims are the claims of an ID token or of UserInfo. They are untyped, because providers differ in the JSON
// types that they use.
type claims map[string]any

// text returns a claim that is a string, or a list of one string.
func (c claims) text(name string) string {
	value := c[name]
	if list, isList := value.([]any); isList && len(list) == 1 {
		value = list[0]
	}
	text, _ := value.(string)
	return text
}

// verification reports whether the claims call the address verified, and whether they say at all.
// Entra ID has no email_verified, but can be set to send xms_edov: "the owner of the address's domain is verified".
func (c claims) verification() (verified, stated bool) {
	for _, name := range []string{"email_verified", "xms_edov"} {
		if value := c[name]; value != nil {
			return value == true || strings.EqualFold(c.text(name), "true"), true
		}
	}
	return false, false
}

// Describe returns the person's name and e-mail address. It asks the UserInfo endpoint if the ID token has no
// address, or does not say whether it is verified.
func (p *Provider) Describe(ctx context.Context, signIn SignIn) (accounts.External, error) {
	emailClaim := cmp.Or(p.EmailClaim, StandardEmailClaim)
	token, info := signIn.claims, claims{}
	email := token.text(emailClaim)
	verified, stated := token.verification()
	if email == "" || !stated && !p.TrustsEmail {
		var err error
		if info, err = p.userInfo(ctx, signIn); err != nil {
			return accounts.External{}, err
		}
		// UserInfo's verification is about UserInfo's address, so use that address if there is one.
		if infoEmail := info.text(emailClaim); infoEmail != "" {
			email = infoEmail
		}
		verified, _ = info.verification()
	}
	return accounts.External{
		Issuer:        signIn.Issuer,
		Subject:       signIn.Subject,
		Name:          cmp.Or(info.text("preferred_username"), token.text("preferred_username"), info.text("name"), token.text("name"), email),
		Email:         email,
		EmailVerified: p.TrustsEmail || verified && emailClaim == StandardEmailClaim,
	}, nil
}
