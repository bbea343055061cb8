// It installs and builds everything again, which is too slow for `npm test`.
import { testInstallFrom } from '../support/install.js';

testInstallFrom('a git URL');
