export { installScreens } from '../../../install/screens.ts';
