package console

import (
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"cairn/web"
)

const (
	resumePath = "/resume"
	// unsentCookie holds a form that arrived after its sign-in had ended. Only the browser that sent it has it, so a
	// link from elsewhere cannot put a form before someone.
	unsentCookie   = "cairn_unsent"
	unsentLifetime = time.Hour
)

// secretFields are never kept. A form that has one is typed again.
var secretFields = []string{"password", "current", "secret", "code", "new-code"}

// askToSignIn sends a visitor to the sign-in page, which then leads back to what they were doing.
func (h *console) askToSignIn(c echo.Context) error {
	request := c.Request()
	if request.Method != post {
		target := signInAddress(request.URL.RequestURI())
		if _, wasSignedIn := h.cookie(c, sessionCookie).Values["token"]; !wasSignedIn {
			return c.Redirect(http.StatusSeeOther, target)
		}
		return h.redirect(c, target, web.Notice{Text: "Your sign-in has ended. Sign in again to go on."})
	}
	if request.URL.Path == "/logout" {
		return c.Redirect(http.StatusSeeOther, "/login")
	}
	if h.keepUnsent(c) {
		return h.redirect(c, signInAddress(resumePath), web.Notice{Text: "Your sign-in has ended. What you entered is kept: sign in again to finish."})
	}
	return h.redirect(c, signInAddress(cameFrom(c)), web.Notice{Text: "Your sign-in has ended, so nothing was changed. Sign in, and then try again."})
}

func signInAddress(next string) string {
	if next == "/" {
		return "/login"
	}
	return "/login?next=" + url.QueryEscape(next)
}

// keepUnsent puts the request's form in a cookie, and reports whether it could.
func (h *console) keepUnsent(c echo.Context) bool {
	request := c.Request()
	if !strings.HasPrefix(request.Header.Get(echo.HeaderContentType), echo.MIMEApplicationForm) {
		return false
	}
	request.Body = http.MaxBytesReader(c.Response(), request.Body, longestCookie)
	if request.ParseForm() != nil || web.RestoreExact(request.Form) != nil {
		return false
	}
	for _, name := range secretFields {
		if request.Form.Get(name) != "" {
			return false
		}
	}
	request.Form.Del(web.CodeField)
	cookie := h.cookie(c, unsentCookie)
	cookie.Options.MaxAge = int(unsentLifetime.Seconds())
	cookie.Values = map[any]any{"action": request.URL.EscapedPath(), "form": request.Form.Encode(), "from": cameFrom(c)}
	return h.saveCookie(c, cookie) == nil
}

// showResume offers to send the form that was kept. It does so once.
func (h *console) showResume(c echo.Context) error {
	kept := h.cookie(c, unsentCookie).Values
	action, _ := kept["action"].(string)
	encoded, _ := kept["form"].(string)
	from, _ := kept["from"].(string)
	values, err := url.ParseQuery(encoded)
	if err != nil || localAddress(action, "") == "" {
		return c.Redirect(http.StatusSeeOther, "/")
	}
	if err := h.dropCookie(c, unsentCookie); err != nil {
		return err
	}
	return h.render(c, http.StatusOK, web.ResumePage(action, web.Form{Values: values}, localAddress(from, "/")))
}
