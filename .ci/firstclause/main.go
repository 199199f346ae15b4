// Command firstclause refuses an if or a switch whose first clause does something that its condition does not test.
// Such a clause hides a statement where no reader looks for one. `make lint` runs it.
//
// Usage: go run ./.ci/firstclause DIR...
package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

func main() {
	log.SetFlags(0)
	found := false
	for _, root := range os.Args[1:] {
		err := filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
			if err != nil || !strings.HasSuffix(path, ".go") {
				return err
			}
			places, err := check(path, nil)
			for _, place := range places {
				found = true
				fmt.Printf("%s: the condition does not test this clause; put it on a line of its own\n", place)
			}
			return err
		})
		if err != nil {
			log.Fatal(err)
		}
	}
	if found {
		os.Exit(1)
	}
}

// check returns the places of a file's hidden statements. If source is nil, it reads the file.
func check(path string, source any) ([]token.Position, error) {
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, path, source, parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	var places []token.Position
	for node := range ast.Preorder(file) {
		clause, conditions := firstClauseOf(node)
		if clause != nil && !isTested(clause, conditions) {
			places = append(places, files.Position(clause.Pos()))
		}
	}
	return places, nil
}

func firstClauseOf(node ast.Node) (clause ast.Stmt, conditions []ast.Expr) {
	switch statement := node.(type) {
	case *ast.IfStmt:
		return statement.Init, []ast.Expr{statement.Cond}
	case *ast.SwitchStmt:
		if statement.Tag != nil {
			conditions = append(conditions, statement.Tag)
		}
		for _, branch := range statement.Body.List {
			conditions = append(conditions, branch.(*ast.CaseClause).List...)
		}
		return statement.Init, conditions
	}
	return nil, nil
}

// isTested reports whether the clause is an assignment, and a condition tests what it assigns.
// One call may assign several results, of which only one need be tested.
func isTested(clause ast.Stmt, conditions []ast.Expr) bool {
	assignment, isAssignment := clause.(*ast.AssignStmt)
	if !isAssignment {
		return false
	}
	isInCondition := func(target ast.Expr) bool {
		return slices.ContainsFunc(conditions, func(condition ast.Expr) bool { return mentions(condition, target) })
	}
	if len(assignment.Rhs) == 1 {
		return slices.ContainsFunc(assignment.Lhs, isInCondition)
	}
	return !slices.ContainsFunc(assignment.Lhs, func(target ast.Expr) bool { return !isInCondition(target) })
}

func mentions(condition, target ast.Expr) bool {
	wanted := types.ExprString(target)
	for node := range ast.Preorder(condition) {
		if part, isExpression := node.(ast.Expr); isExpression && types.ExprString(part) == wanted {
			return true
		}
	}
	return false
}
