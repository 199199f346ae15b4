package console

import (
	"net"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"cairn/storage"
)

// consoleAddress turns a path into an absolute URL, with the scheme and host that the user came by.
func consoleAddress(c echo.Context, path string) string {
	if isSecure(c) {
		return "https://" + c.Request().Host + path
	}
	return "http://" + c.Request().Host + path
}

// localAddress returns target if it stays on this host, and otherwise fallback.
func localAddress(target, fallback string) string {
	// Browsers read a backslash as a slash, and drop the control characters that url.Parse refuses.
	_, err := url.Parse(target)
	if err != nil || !strings.HasPrefix(target, "/") || strings.HasPrefix(target, "//") || strings.Contains(target, `\`) {
		return fallback
	}
	return target
}

var plainHost = regexp.MustCompile(`^[\w.:-]+$`)

func (h *console) s3Endpoint(c echo.Context) string {
	endpoint := h.s3URL
	if endpoint.Hostname() == "" {
		host := (&url.URL{Host: c.Request().Host}).Hostname()
		// The host ends up in shell commands that the user pastes, so it must be harmless there.
		if !plainHost.MatchString(host) {
			host = "localhost"
		}
		endpoint.Host = net.JoinHostPort(host, endpoint.Port())
	}
	return endpoint.String()
}

// publicAddress is where the S3 endpoint serves a public version without credentials.
func (h *console) publicAddress(r bucketRequest, version *storage.Version) string {
	steps := strings.Split(version.Key, "/")
	for i, step := range steps {
		steps[i] = strings.ReplaceAll(url.QueryEscape(step), "+", "%20")
	}
	separator := "/"
	if slices.Contains(steps, ".") || slices.Contains(steps, "..") {
		separator = "%2F" // A browser would resolve the dots.
	}
	address := strings.TrimSuffix(h.s3Endpoint(r), "/") + "/" + r.bucket.Name + "/" + strings.Join(steps, separator)
	if !version.Latest {
		address += "?versionId=" + version.VersionID()
	}
	return address
}
