import type { Provider, Type } from '@nestjs/common';
import { ReportPrinter } from './report-printer';
import { ReportSources } from './report-sources';
import { ReportsController } from './reports.controller';

export const REPORTS_PROVIDERS: Provider[] = [ReportPrinter, ReportSources];
export const REPORTS_CONTROLLERS: Type[] = [ReportsController];
