import { type ParseOptions, tokenize } from 'sugar-high/core';
import * as css from 'sugar-high/lang/css';
import * as html from 'sugar-high/lang/html';
import { TOKENIZERS } from './tokens.ts';

TOKENIZERS.css = (text) => tokenize(text, css as ParseOptions);
TOKENIZERS.html = (text) => tokenize(text, html as ParseOptions);
