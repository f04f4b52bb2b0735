const DECLARATIONS = /\.d\.[cm]ts$/;
const FRAMEWORK_IMPORT = /^import .* from "(?:express|fastify|koa)";$/gm;

/** The dashboard's types name three frameworks, and an app has one. Those that it lacks must be no error. */
export const optionalTypes = {
  name: 'optional-types',
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (!DECLARATIONS.test(file.fileName) || !file.code?.includes('function fetchDashboard')) continue;
      file.code = file.code.replace(FRAMEWORK_IMPORT, '// @ts-ignore\n$&');
    }
  },
};
