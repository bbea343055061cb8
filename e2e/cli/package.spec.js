import { testInstallFrom } from '../support/install.js';

testInstallFrom('npm pack');
