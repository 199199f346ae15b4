package console

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"net/http"
	"net/url"
	"strings"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/errs"
	"cairn/storage/typed"
	"cairn/web"
)

// This file serves those who have a link. Its token is in the query, which is never logged.

var errLinkLocked = refusal{http.StatusForbidden, "this link needs its password; open the link itself, and type it there"}

// linkRequest is a request through a link that works.
type linkRequest struct {
	echo.Context
	visit *storage.Visit
	shown web.Visit
}

func (r linkRequest) ctx() context.Context { return r.Request().Context() }

// path names a file or a folder inside the link's folder.
func (r linkRequest) path() string { return r.FormValue("path") }

func (r linkRequest) open() (*storage.Reader, error) { return r.visit.Open(r.ctx(), r.path()) }

// throughLink admits whoever has a link that works, and has given its password.
func throughLink(handle func(*console, linkRequest) error) func(*console, echo.Context) error {
	return func(h *console, c echo.Context) error {
		r, err := h.visitLink(c)
		if errors.Is(err, errs.SharePassword) {
			return errLinkLocked
		}
		if err != nil {
			return err
		}
		return handle(h, r)
	}
}

func (h *console) visitLink(c echo.Context) (linkRequest, error) {
	c.Response().Header().Set("Referrer-Policy", "no-referrer")
	c.Response().Header().Set("X-Robots-Tag", "noindex")
	token := c.FormValue("token")
	pass, _ := h.cookie(c, passCookie(token)).Values["pass"].(string)
	visit, err := h.store.VisitShare(c.Request().Context(), token, pass)
	if err != nil {
		return linkRequest{}, err
	}
	c.Set(meteredKey, visit.Bucket)
	return linkRequest{Context: c, visit: visit, shown: web.VisitOf(visit.Share, token)}, nil
}

// openShare answers at a link's own address.
func (h *console) openShare(c echo.Context) error {
	r, err := h.visitLink(c)
	if errors.Is(err, errs.SharePassword) {
		return h.askForLinkPassword(c)
	}
	if err != nil {
		return err
	}
	if r.visit.Scope == storage.ShareFolder && (r.path() == "" || strings.HasSuffix(r.path(), "/")) {
		return h.showSharedFolder(r)
	}
	object, err := r.open()
	if err != nil {
		return err
	}
	if r.visit.Scope == storage.ShareBytes {
		// Browsers do not play sandboxed audio or video on a page of its own.
		_, kind := inlineType(object.Key, object.Metadata.ContentType)
		return sendContent(r, object, kind == web.ImagePreview || kind == web.PDFPreview)
	}
	defer func() { _ = object.Close() }()
	urls := web.PreviewURLs{Page: r.shown.URL("", r.path()), Content: r.shown.URL("content", r.path()), Thumbnail: r.shown.URL("thumbnail", r.path())}
	return h.renderVisit(r, web.SharedFilePage(r.shown, r.path(), &object.Version, h.previewOf(r, object, urls)))
}

func (h *console) showSharedFolder(r linkRequest) error {
	page, err := r.visit.Browse(r.ctx(), r.path(), r.FormValue("cursor"), pageSize)
	if err != nil {
		return err
	}
	return h.renderVisit(r, web.SharedFolderPage(r.shown, r.path(), page))
}

// renderVisit gives the page its own address, which its pager needs. It has no other frame.
func (h *console) renderVisit(r linkRequest, page templ.Component) error {
	here := &url.URL{Path: r.Request().URL.Path, RawQuery: r.Request().Form.Encode()}
	return h.render(r, http.StatusOK, templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		return page.Render(web.WithFrame(ctx, web.Frame{Here: here}), w)
	}))
}

func (h *console) downloadShared(r linkRequest) error { return sendShared(r, false) }

func (h *console) serveSharedInline(r linkRequest) error { return sendShared(r, true) }

func sendShared(r linkRequest, inline bool) error {
	object, err := r.open()
	if err != nil {
		return err
	}
	return sendContent(r, object, inline)
}

func (h *console) serveSharedThumbnail(r linkRequest) error { return h.sendThumbnail(r, r.open) }

// downloadSharedZip is downloadZip for a link's folder, or one below it.
func (h *console) downloadSharedZip(r linkRequest) error {
	folder := typed.AsFolder(r.path())
	r.Response().Header().Set("Content-Type", "application/zip")
	r.Response().Header().Set("Content-Disposition", attachment(r.shown.NameOf(folder)+".zip"))
	archive := newZipWriter(r.Response())
	add := func(path string, clashes bool) error {
		object, err := r.visit.Open(r.ctx(), path)
		if isAbsent(err) {
			return nil // It was deleted after it was listed.
		}
		if err != nil {
			return err
		}
		return addObjectToZip(archive, r.visit.Key+folder, object, clashes)
	}
	entries := clashFinder{emit: add}
	if err := r.visit.Walk(r.ctx(), folder, entries.add); err != nil {
		return err
	}
	if err := entries.flush(); err != nil {
		return err
	}
	return archive.Close()
}

// passCookie names the cookie that shows that a link's password was given.
func passCookie(token string) string {
	digest := sha256.Sum256([]byte("cookie " + token))
	return "cairn_link_" + hex.EncodeToString(digest[:6])
}

// passwordProblems are the refusals of a password, by the word that carries them over the redirect.
var passwordProblems = map[string]error{"wrong": accounts.ErrWrongSharePassword, "wait": accounts.ErrThrottled}

func (h *console) askForLinkPassword(c echo.Context) error {
	// Under no-referrer, the form would be sent with no origin, and so be refused as another site's.
	c.Response().Header().Set("Referrer-Policy", "same-origin")
	form := web.Form{}
	if problem := passwordProblems[c.FormValue("problem")]; problem != nil {
		form.Problems = map[string]string{"password": sentence(problem.Error())}
	}
	return h.render(c, http.StatusOK, web.LinkPasswordPage(web.Visit{Token: c.FormValue("token")}.URL("", c.FormValue("path")), form))
}

// unlockShare takes a link's password. It redirects after a wrong one too, so that Back and reload send nothing again.
func (h *console) unlockShare(c echo.Context) error {
	token := c.FormValue("token")
	page := web.Visit{Token: token}.URL("", c.FormValue("path"))
	pass, err := h.store.UnlockShare(c.Request().Context(), token, c.Request().PostFormValue("password"), c.RealIP())
	for word, problem := range passwordProblems {
		if errors.Is(err, problem) {
			return c.Redirect(http.StatusSeeOther, page+"&problem="+word)
		}
	}
	if err != nil {
		return err
	}
	cookie := h.cookie(c, passCookie(token))
	cookie.Options.Path = web.VisitPath
	cookie.Options.MaxAge = int(storage.SharePassLifetime.Seconds())
	cookie.Values = map[any]any{"pass": pass}
	if err := h.saveCookie(c, cookie); err != nil {
		return err
	}
	return c.Redirect(http.StatusSeeOther, page)
}
