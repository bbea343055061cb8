import { analyze } from 'eslint-scope';
import type { ScopeAnalyzer } from '../../../frame/compile/scopes.ts';
import { scopeOptionsFor } from '../../../protocol.ts';

export const analyzeScopes: ScopeAnalyzer = (ast) => analyze(ast as never, scopeOptionsFor(ast.sourceType));
