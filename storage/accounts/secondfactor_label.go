package accounts

import (
	"context"
	"fmt"
	"net"
	"net/url"
	"os"
	"strings"
	"unicode"

	"github.com/jmoiron/sqlx"
)

const (
	// maxSiteLabelLength keeps a label readable on a phone, and its QR code small.
	maxSiteLabelLength = 40
	siteTagLength      = 6
)

// loadSiteLabel names this site in an authenticator app. It uses the name that the server last ran with.
func loadSiteLabel(ctx context.Context, db sqlx.QueryerContext) (string, error) {
	var site struct{ ID, Name string }
	if err := sqlx.GetContext(ctx, db, &site, `SELECT id, coalesce(replication->>'name', '') AS name FROM site`); err != nil {
		return "", fmt.Errorf("read the site's name: %w", err)
	}
	machine, _ := os.Hostname() // Without it, the tag still tells sites apart.
	return siteLabel(site.Name, site.ID, machine), nil
}

// siteLabel returns the label for a site. A name that an admin chose is used unchanged if it is fit for a
// label. Any other label could be another site's too, so it ends with the start of the site's id.
func siteLabel(name, id, machine string) string {
	label := labelText(placeOf(name, machine))
	if label != "" && label == name {
		return label
	}
	return strings.TrimSpace(label + " " + id[:siteTagLength])
}

// placeOf returns the text to make a label from. If the name is a URL, as the default name is, that is its
// host. An empty name or a loopback host gives the machine's name.
func placeOf(name, machine string) string {
	if name == "" {
		return machine
	}
	address, err := url.Parse(name)
	if err != nil || address.Host == "" {
		return name
	}
	host := address.Hostname()
	if host == "localhost" || net.ParseIP(host).IsLoopback() {
		return machine
	}
	return host
}

// labelText leaves out the marks that apps take for part of the URL, such as the colon after the issuer.
func labelText(text string) string {
	words := strings.FieldsFunc(text, func(char rune) bool {
		return !unicode.In(char, unicode.Letter, unicode.Mark, unicode.Number) && !strings.ContainsRune(".-_',", char)
	})
	label := []rune(strings.Join(words, " "))
	return strings.TrimSpace(string(label[:min(len(label), maxSiteLabelLength)]))
}
